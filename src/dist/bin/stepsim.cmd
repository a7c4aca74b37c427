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

set "STEPSIM_JAR=%~dp0..\lib\stepsim.jar"

rem Java starts sooner from an archive of the classes that it will need, which is made on first use.
rem Java ignores one that does not fit it. Delete the file to have it made again.
set "STEPSIM_ARCHIVE=%~dp0..\lib\stepsim.jsa"
if not exist "%STEPSIM_ARCHIVE%" (
  (type nul >"%STEPSIM_ARCHIVE%") 2>nul && "%STEPSIM_JAVA%" -XX:TieredStopAtLevel=1 "-XX:ArchiveClassesAtExit=%STEPSIM_ARCHIVE%" -cp "%STEPSIM_JAR%" stepsim.cli.ClassLoading >nul 2>&1
)
set "STEPSIM_CLASSES=-Xshare:auto"
for %%A in ("%STEPSIM_ARCHIVE%") do if exist "%%~A" if not "%%~zA"=="0" set "STEPSIM_CLASSES=-XX:SharedArchiveFile=%STEPSIM_ARCHIVE%"

rem The JVM's own warnings would otherwise land in the JSON on standard output.
"%STEPSIM_JAVA%" -Xlog:disable "-Xlog:all=warning,cds*=off:stderr" "%STEPSIM_CLASSES%" %JAVA_OPTS% -jar "%STEPSIM_JAR%" %*
exit /b %ERRORLEVEL%
