# shellcheck shell=bash
# Sourced by ./foaf when --spark is given: moves foaf to the class path, beside Spark's jars.

spark_build=$(dirname "${BASH_SOURCE[0]}")/target
export FOAF_CLASS_PATH="$spark_build/foaf-spark.jar:$spark_build/lib/*"

# What Spark's own launcher passes, less the options that print warnings and that foaf's jobs do without.
spark_options="-XX:+IgnoreUnrecognizedVMOptions --sun-misc-unsafe-memory-access=allow --enable-native-access=ALL-UNNAMED"
spark_options+=" -Dio.netty.tryReflectionSetAccessible=true -Dio.netty.allocator.type=pooled"
for spark_package in java.lang java.lang.invoke java.lang.reflect java.io java.net java.nio java.util \
  java.util.concurrent java.util.concurrent.atomic jdk.internal.ref sun.nio.ch sun.nio.cs; do
  spark_options+=" --add-opens=java.base/$spark_package=ALL-UNNAMED"
done
export JAVA_OPTS="$spark_options ${JAVA_OPTS:-}"

# Spark looks up this machine's name unless told an address, and a local master should work without a name service.
if [[ " $* " == *" --spark"[\ =]local* ]]; then export SPARK_LOCAL_IP=${SPARK_LOCAL_IP:-127.0.0.1}; fi
