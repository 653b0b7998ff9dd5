# Writes R's labelled data sets as CSV, with the true group in the column "truth". Usage: Rscript labelled.R FOLDER PENGUINS
paths <- commandArgs(trailingOnly = TRUE)
save_set <- function(name, features, truth) {
  set <- na.omit(data.frame(features, truth = truth))
  write.csv(set, file.path(paths[1], paste0(name, ".csv")), row.names = FALSE)
}
data(banknote, diabetes, thyroid, package = "mclust")
penguins <- read.csv(paths[2])
save_set("iris", iris[1:4], iris$Species)
save_set("penguins", penguins[3:6], penguins$species)
save_set("banknote", banknote[-1], banknote$Status)
save_set("diabetes", diabetes[-1], diabetes$class)
save_set("thyroid", thyroid[-1], thyroid$Diagnosis)
save_set("biopsy", MASS::biopsy[2:10], MASS::biopsy$class)
save_set("crabs", MASS::crabs[4:8], paste(MASS::crabs$sp, MASS::crabs$sex))
