@echo off
rem Starts Flowcast from an unpacked archive. FLOWCAST_OPTS holds further JVM flags.
setlocal DisableDelayedExpansion
set "JAVA=java.exe"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME (if not exist "%JAVA%" goto noJava) else (where /q java.exe || goto noJava)

set OMP_NUM_THREADS=1
"%JAVA%" -cp "%~dp0lib\*" -Xlog:disable -XX:-UsePerfData -Xmx4g -XX:+UseParallelGC ^
  --add-modules jdk.incubator.vector --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow ^
  %FLOWCAST_OPTS% dev.flowcast.cli.Main %*
exit /b %ERRORLEVEL%

:noJava
echo flowcast: Java was not found. Install Java 17 or later, or correct JAVA_HOME. 1>&2
exit /b 1
