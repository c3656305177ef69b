files:
  RepeatablePosts.mustache:
    folder: src/main/java/dev/gatehouse/sdk/client
    destinationFilename: RepeatablePosts.java
    templateType: SupportingFiles
