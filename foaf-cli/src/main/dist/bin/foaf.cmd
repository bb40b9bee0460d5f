@echo off
rem Runs foaf. JAVA_HOME chooses the JDK, and JAVA_OPTS overrides conf\jvm.options.
setlocal
set "FOAF_JAVA=java"
if defined JAVA_HOME set "FOAF_JAVA=%JAVA_HOME%\bin\java"
"%FOAF_JAVA%" "@%~dp0..\conf\jvm.options" %JAVA_OPTS% -p "%~dp0..\lib" -m foaf.cli/foaf.cli.Main %*
exit /b %ERRORLEVEL%
