# Grades the repositories in students.txt with this repository's tool, rubric and exam. Keep this repository private.
name: Grade the class

on: workflow_dispatch

permissions:
  contents: read

jobs:
  # One job fetches, so that every shard sees the same commits and none sees the token.
  fetch:
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - name: Fetch
        env:
          STUDENTS_TOKEN: ${{ secrets.STUDENTS_TOKEN }}
        run: |
          sh fetch.sh "$GITHUB_SERVER_URL" < students.txt
          tar -czf class.tar.gz class
      - uses: actions/upload-artifact@v6
        with:
          name: class
          path: |
            class.tar.gz
            commits.txt

  grade:
    needs: fetch
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2]
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-dotnet@v5
        with:
          dotnet-version: 10.0.x
      - name: Install the sandbox
        run: sudo sh sandbox.sh
      - uses: actions/download-artifact@v7
        with:
          name: class
      - name: Grade
        env:
          SHARD: ${{ matrix.shard }}
          SHARDS: ${{ strategy.job-total }}
        run: |
          tar -xzf class.tar.gz
          dotnet tool/lab5.dll class class --shard "$SHARD/$SHARDS" --out "shards/$SHARD" \
            --rubric rubric.toml --exam exam.json --require-sandbox
      - uses: actions/upload-artifact@v6
        with:
          name: shard-${{ matrix.shard }}
          path: shards
          include-hidden-files: true

  merge:
    needs: grade
    runs-on: ubuntu-24.04
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-dotnet@v5
        with:
          dotnet-version: 10.0.x
      - uses: actions/download-artifact@v7
        with:
          pattern: shard-*
          path: shards
          merge-multiple: true
      - name: Merge
        run: dotnet tool/lab5.dll merge shards/* --out results
      - uses: actions/upload-artifact@v6
        with:
          name: results
          path: results
