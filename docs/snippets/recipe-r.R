clustercert <- function(data, ...) {
  input <- tempfile(fileext = ".csv")
  output <- tempfile(fileext = ".csv")
  on.exit(unlink(c(input, output)))
  write.csv(data, input, row.names = FALSE, na = "")
  arguments <- shQuote(c("score", input, ..., "-o", output))
  status <- system2("clustercert", arguments, stdout = FALSE)
  if (status != 0) stop("clustercert failed")
  result <- read.csv(output, na.strings = "", check.names = FALSE)
  row.names(result) <- row.names(data)
  result
}

x <- iris[1:4]
x$cluster <- cutree(hclust(dist(x), "ward.D2"), 3)
result <- clustercert(x, "--labels=cluster", "--calibrate=consensus")

least <- head(result[order(result$certainty), ], 3)
print(least[c("cluster", "certainty", "runnerUp")], digits = 2)
