# Grades one repository with this repository's tool, rubric and exam. Keep this repository private.
name: Grade one student

on:
  workflow_dispatch:
    inputs:
      repository:
        description: The student's repository, as OWNER/NAME
        required: true

permissions:
  contents: read

jobs:
  grade:
    runs-on: ubuntu-24.04
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-dotnet@v5
        with:
          dotnet-version: 10.0.x
      - name: Install the sandbox
        run: sudo sh sandbox.sh
      - name: Fetch
        env:
          REPOSITORY: ${{ inputs.repository }}
          STUDENTS_TOKEN: ${{ secrets.STUDENTS_TOKEN }}
        run: echo "$REPOSITORY" | sh fetch.sh "$GITHUB_SERVER_URL"
      - name: Grade
        run: >-
          dotnet tool/lab5.dll grade class/* --format html --out report.html
          --rubric rubric.toml --exam exam.json --require-sandbox
      - uses: actions/upload-artifact@v6
        with:
          name: report
          path: |
            report.html
            commits.txt
