@echo off
rem Runs lab5 with this folder's rubric and language: .\lab5 grade
setlocal
set "LAB5_FOLDER=%~dp0."
set LAB5_RUN=dotnet "%~dp0tool\lab5.dll"
if not exist "%~dp0tool\lab5.dll" if exist "%~dp0..\grader" set LAB5_RUN=dotnet run --project "%~dp0..\grader" --

rem A kit may carry a build that needs no .NET. Windows on Arm can run the one for x64 too.
set "LAB5_OWN=%~dp0tool\standalone\win-arm64\lab5.exe"
if not "%PROCESSOR_ARCHITECTURE%"=="ARM64" set "LAB5_OWN="
if not exist "%LAB5_OWN%" set "LAB5_OWN=%~dp0tool\standalone\win-x64\lab5.exe"
if exist "%LAB5_OWN%" set LAB5_RUN="%LAB5_OWN%"

%LAB5_RUN% %*
exit /b %ERRORLEVEL%
