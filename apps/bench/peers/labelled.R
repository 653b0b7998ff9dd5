# Writes R's labelled data sets as CSV, with the true group in the column "truth", into FOLDER/classic and
# FOLDER/further, each with an index.csv. Usage: Rscript labelled.R FOLDER PENGUINS
paths <- commandArgs(trailingOnly = TRUE)
set.seed(1)

start_folder <- function(name, most_rows) {
  folder <- file.path(paths[1], name)
  dir.create(folder)
  index <- file.path(folder, "index.csv")
  writeLines("name,scale", index)
  function(name, features, truth, scale = TRUE) {
    set <- na.omit(data.frame(data.matrix(features), truth = truth))
    if (nrow(set) > most_rows) set <- set[sort(sample(nrow(set), most_rows)), ]
    write.csv(set, file.path(folder, paste0(name, ".csv")), row.names = FALSE)
    cat(name, ",", as.integer(scale), "\n", sep = "", file = index, append = TRUE)
  }
}

save_set <- start_folder("classic", Inf)
data(banknote, diabetes, thyroid, package = "mclust")
penguins <- read.csv(paths[2])
save_set("iris", iris[1:4], iris$Species)
save_set("penguins", penguins[3:6], penguins$species)
save_set("banknote", banknote[-1], banknote$Status)
save_set("diabetes", diabetes[-1], diabetes$class)
save_set("thyroid", thyroid[-1], thyroid$Diagnosis)
save_set("biopsy", MASS::biopsy[2:10], MASS::biopsy$class)
save_set("crabs", MASS::crabs[4:8], paste(MASS::crabs$sp, MASS::crabs$sex))

# Most of these were made to test classifiers, and their classes are seldom clusters.
save_set <- start_folder("further", 600)
data(Vehicle, Sonar, Satellite, Vowel, LetterRecognition, PimaIndiansDiabetes, Shuttle, DNA, Soybean, package = "mlbench")
five_letters <- subset(LetterRecognition, lettr %in% c("A", "C", "I", "M", "T"))
common_states <- subset(Shuttle, Class %in% c("Rad.Flow", "High", "Bypass"))
save_set("vehicle", Vehicle[-19], Vehicle$Class)
save_set("sonar", Sonar[-61], Sonar$Class)
save_set("satellite", Satellite[-37], Satellite$classes, scale = FALSE)
save_set("vowel", Vowel[2:10], as.integer(Vowel$Class), scale = FALSE)
save_set("letters", five_letters[-1], five_letters$lettr, scale = FALSE)
save_set("pima", PimaIndiansDiabetes[-9], PimaIndiansDiabetes$diabetes)
save_set("shuttle", common_states[-10], common_states$Class)
save_set("dna", DNA[-181], DNA$Class, scale = FALSE)
save_set("soybean", Soybean[-1], Soybean$Class, scale = FALSE)
save_set("synth", MASS::synth.te[1:2], MASS::synth.te$yc, scale = FALSE)
save_set("cars93", MASS::Cars93[c(5, 7, 8, 12:15, 17:22, 25)], MASS::Cars93$Type)
save_set("states", state.x77, state.region)
save_set("mtcars", mtcars[-2], mtcars$cyl)
for (name in c("cassini", "smiley", "shapes", "twonorm", "threenorm", "ringnorm", "cuboids")) {
  drawn <- getExportedValue("mlbench", paste0("mlbench.", name))(400)
  save_set(name, drawn$x, drawn$classes, scale = FALSE)
}
