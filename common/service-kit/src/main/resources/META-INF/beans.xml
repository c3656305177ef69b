<!-- Makes Quarkus index the classes in this jar. -->
<beans/>
