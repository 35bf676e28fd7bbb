@echo off
rem Runs clausecheck. In a checkout it first builds the program if that has not been done.
setlocal
set "CLAUSECHECK_HOME=%~dp0."
set "JAR=%~dp0app\target\clausecheck.jar"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
    echo clausecheck needs Java 17 or later. 1>&2
    exit /b 2
)
if exist "%JAR%" goto run

echo Building clausecheck with Maven... 1>&2
pushd "%CLAUSECHECK_HOME%"
call mvn -B -q -Dquick -Dmaven.test.skip package 1>&2
set "BUILD=%ERRORLEVEL%"
popd
if not "%BUILD%"=="0" (
    echo The build failed; it needs JDK 17 and Maven 3.8 or later. 1>&2
    exit /b 2
)

:run
"%JAVA%" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC %JAVA_OPTS% "-Dclausecheck.home=%CLAUSECHECK_HOME%" -jar "%JAR%" %*
exit /b %ERRORLEVEL%
