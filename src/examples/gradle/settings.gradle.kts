rootProject.name = "gradle-example"
include("scalar")
