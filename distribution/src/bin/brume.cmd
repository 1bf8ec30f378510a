@echo off
rem The brume command. Needs Java 17 or later; JAVA_HOME chooses which, and JAVA_OPTS adds flags for it.
setlocal

set "BRUME_LIB=%~dp0..\lib"
set "BRUME_JAVA="
if defined JAVA_HOME set "BRUME_JAVA=%JAVA_HOME%\bin\java.exe"
if not defined JAVA_HOME for %%J in (java.exe) do set "BRUME_JAVA=%%~$PATH:J"
if not defined BRUME_JAVA goto no_java
if not exist "%BRUME_JAVA%" goto no_java

"%BRUME_JAVA%" "@%BRUME_LIB%\jvm.options" -XX:+UseSerialGC -Djava.awt.headless=true %JAVA_OPTS% -cp "%BRUME_LIB%\*" dev.brume.tools.Main %*
exit /b %ERRORLEVEL%

:no_java
echo brume: cannot find java.exe; install Java 17 or later, or correct JAVA_HOME 1>&2
exit /b 1
