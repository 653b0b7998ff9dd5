# R's gap statistic with k-means, from 1 to 10 clusters. Usage: Rscript gap.R INPUT OUTPUT REFERENCES STARTS
given <- commandArgs(trailingOnly = TRUE)
points <- read.csv(given[1])
points$cluster <- NULL
set.seed(1)
fit <- suppressWarnings(cluster::clusGap(
  points, kmeans, K.max = 10, B = as.integer(given[3]), nstart = as.integer(given[4]), verbose = FALSE
))
jsonlite::write_json(data.frame(gap = fit$Tab[, "gap"], gapError = fit$Tab[, "SE.sim"]), given[2], digits = NA)
