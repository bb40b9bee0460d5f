package foaf.spark;

import foaf.core.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import org.apache.commons.io.input.ClassLoaderObjectInputStream;

/** Java serialization, with a chosen class loader and with errors fit to show to the author of a plug-in. */
final class JavaSerialization {
    static byte[] of(Object value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        } catch (IOException e) {
            throw notTransferable(e);
        }
        return bytes.toByteArray();
    }

    static Object read(byte[] bytes, ClassLoader loader) {
        try (ObjectInputStream in = reader(bytes, loader)) {
            return in.readObject();
        } catch (IOException | ClassNotFoundException e) {
            throw notTransferable(e);
        }
    }

    static ObjectInputStream reader(byte[] bytes, ClassLoader loader) throws IOException {
        return new ClassLoaderObjectInputStream(loader, new ByteArrayInputStream(bytes));
    }

    static BadInputException notTransferable(Exception cause) {
        String reason = cause.toString();
        if (cause instanceof NotSerializableException) {
            reason = cause.getMessage() + " must implement Serializable";
        } else if (cause instanceof ClassNotFoundException) {
            reason = "the class " + cause.getMessage() + " is in none of the jars that were given";
        }
        return new BadInputException("this job cannot run on Spark: " + reason, cause);
    }
}
