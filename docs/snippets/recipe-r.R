clustercert <- function(data, ...) {
  input <- tempfile(fileext = ".csv")
  output <- tempfile(fileext = ".csv")
  on.exit(unlink(c(input, output)))
  write.csv(data, input, row.names = FALSE, na = "")
  arguments <- shQuote(c("score", input, ..., "-o", output))
  if (system2("clustercert", arguments, stdout = FALSE) != 0) stop("clustercert failed")
  read.csv(output, row.names = row.names(data), na.strings = "", check.names = FALSE)
}

x <- iris[1:4]
x$cluster <- cutree(hclust(dist(x), "ward.D2"), 3)
result <- clustercert(x, "--labels", "cluster", "--calibrate", "consensus")

least <- head(result[order(result$certainty), ], 3)
print(least[c("cluster", "certainty", "runnerUp")], digits = 2)
