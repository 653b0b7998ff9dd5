# R's PAM and silhouette, CSV to CSV. Usage: Rscript pam.R INPUT OUTPUT
paths <- commandArgs(trailingOnly = TRUE)
points <- read.csv(paths[1])
points$cluster <- NULL
distances <- dist(points)
labels <- cluster::pam(distances, 8, pamonce = 3, cluster.only = TRUE)
widths <- cluster::silhouette(labels, distances)[, "sil_width"]
write.csv(data.frame(cluster = labels, silhouette = widths), paths[2], row.names = FALSE)
