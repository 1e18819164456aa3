@echo off
rem Starts polarshape from an unpacked archive. JAVA_HOME chooses the JDK, else PATH does. JAVA_OPTS reaches the JVM.
setlocal
set "POLARSHAPE_HOME=%~dp0."
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"

"%JAVA%" --describe-module jdk.incubator.vector >nul 2>&1
if errorlevel 1 (
    echo polarshape: found no JDK of version 17 or later; install one, or set JAVA_HOME 1>&2
    exit /b 1
)

"%JAVA%" --add-modules jdk.incubator.vector -Djava.awt.headless=true ^
    "-Dpolarshape.home=%POLARSHAPE_HOME%" "-Dpolarshape.lib=%POLARSHAPE_HOME%\lib" %JAVA_OPTS% ^
    -p "%POLARSHAPE_HOME%\lib" -m io.polarshape.cli/io.polarshape.cli.Main %*
exit /b %errorlevel%
