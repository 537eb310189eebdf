@echo off
rem Runs myoloop from a checkout, building its jar first if that is missing or stale.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo myoloop: Java 17 or later is needed. Install a JDK, or set JAVA_HOME. 1>&2
  exit /b 3
)
"%JAVA%" "%~dp0cli\src\build\BuildIfStale.java" "%~dp0." <nul
if errorlevel 1 exit /b 3
"%JAVA%" "-XX:SharedArchiveFile=%~dp0cli\target\launcher\ready.jsa" -Xlog:cds*=off -XX:FreqInlineSize=60 %JAVA_OPTS% -jar "%~dp0cli\target\launcher\ready.jar" %*
exit /b %ERRORLEVEL%
