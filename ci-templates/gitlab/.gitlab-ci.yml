# Grades the repositories in students.txt with this project's tool, rubric and exam. Keep this project private.
workflow:
  rules:
    - if: $CI_PIPELINE_SOURCE == "web" || $CI_PIPELINE_SOURCE == "schedule"

stages: [fetch, grade, merge]

default:
  image: mcr.microsoft.com/dotnet/sdk:10.0

# One job fetches, so that every shard sees the same commits. Limit STUDENTS_TOKEN to this job's environment.
fetch:
  stage: fetch
  environment:
    name: fetch
    action: access
  script:
    - sh fetch.sh "$CI_SERVER_URL" < students.txt
    - tar -czf class.tar.gz class
  artifacts:
    paths: [class.tar.gz, commits.txt]

grade:
  stage: grade
  parallel: 2
  script:
    - tar -xzf class.tar.gz
    - >-
      if grep -qs '^accept.*python' rubric.toml && ! command -v python3;
      then apt-get update -qq && apt-get install -y -qq python3; fi
    - >-
      dotnet tool/lab5.dll class class --shard "$CI_NODE_INDEX/$CI_NODE_TOTAL" --out "shards/$CI_NODE_INDEX"
      --rubric rubric.toml --exam exam.json
  artifacts:
    paths: [shards]

merge:
  stage: merge
  script:
    - dotnet tool/lab5.dll merge shards/* --out results
  artifacts:
    paths: [results, commits.txt]
