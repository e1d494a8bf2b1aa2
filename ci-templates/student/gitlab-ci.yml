# Shows your score after each push. Your instructor grades with their own copy of the tool.
grade:
  image: mcr.microsoft.com/dotnet/runtime:10.0
  timeout: 10 minutes
  script:
    - >-
      if grep -qs '^accept.*python' rubric.toml && ! command -v python3;
      then apt-get update -qq && apt-get install -y -qq python3; fi
    - sh lab5 grade
    - sh lab5 grade --format junit --out junit.xml
  artifacts:
    when: always
    reports:
      junit: junit.xml
