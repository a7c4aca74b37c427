@echo off
rem Runs stepsim from any folder.
setlocal

set "STEPSIM_JAVA=java"
if defined JAVA_HOME set "STEPSIM_JAVA=%JAVA_HOME%\bin\java.exe"

"%STEPSIM_JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo stepsim: Java 17 or later is needed. 1>&2
  exit /b 3
)

rem The JVM's own warnings would otherwise land in the JSON on standard output.
"%STEPSIM_JAVA%" -Xlog:disable -Xlog:all=warning:stderr %JAVA_OPTS% -jar "%~dp0..\lib\stepsim.jar" %*
exit /b %ERRORLEVEL%
