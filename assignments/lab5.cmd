@echo off
rem Runs lab5 with this folder's rubric and language: .\lab5 grade
setlocal
set "LAB5_FOLDER=%~dp0."
set LAB5_RUN=dotnet "%~dp0tool\lab5.dll"
if not exist "%~dp0tool\lab5.dll" if exist "%~dp0..\grader" set LAB5_RUN=dotnet run --project "%~dp0..\grader" --

rem A kit may carry a build that needs no .NET. Windows on Arm can run the one for x64 too.
set "LAB5_X64=%~dp0tool\standalone\win-x64\lab5.exe"
set "LAB5_ARM=%~dp0tool\standalone\win-arm64\lab5.exe"
if exist "%LAB5_X64%" set LAB5_RUN="%LAB5_X64%"
if "%PROCESSOR_ARCHITECTURE%"=="ARM64" if exist "%LAB5_ARM%" set LAB5_RUN="%LAB5_ARM%"

%LAB5_RUN% %*
exit /b %ERRORLEVEL%
