# Learns A and Qc with OpenMx's continuous-time state space model: openmx.R TABLE MODEL.
if (!suppressMessages(require(OpenMx, quietly = TRUE))) quit(status = 3)

paths <- commandArgs(trailingOnly = TRUE)
table <- read.csv(paths[1])[-1]
genes <- names(table)[-1]
states <- c("x1", "x2")

# OpenMx brings no JSON reader, and all that is needed is the numbers of a parameter's value.
text <- paste(readLines(paths[2], warn = FALSE), collapse = "")
known <- function(name) {
  value <- sub(sprintf('.*"%s": *\\{ *"value":([^"]*)".*', name), "\\1", text)
  scan(text = gsub("[][,]", " ", value), quiet = TRUE)
}

m <- length(genes)
model <- mxModel(
  "course",
  mxMatrix("Full", 2, 2, TRUE, c(-0.1, 0, 0, -0.1), name = "A"),
  mxMatrix("Lower", 2, 2, TRUE, c(1, 0, 1), name = "L"),
  mxAlgebra(L %*% t(L), name = "Q"),
  mxMatrix("Full", m, 2, FALSE, known("H"), byrow = TRUE, dimnames = list(genes, states), name = "C"),
  mxMatrix("Diag", m, m, FALSE, known("R"), name = "R"),
  mxMatrix("Full", 2, 1, FALSE, known("mu0"), name = "x0"),
  mxMatrix("Full", 2, 2, FALSE, known("P0"), name = "P0"),
  mxMatrix("Zero", 2, 1, name = "B"),
  mxMatrix("Zero", m, 1, name = "D"),
  mxMatrix("Zero", 1, 1, name = "u"),
  mxMatrix("Full", 1, 1, labels = "data.time", name = "t"),
  mxExpectationStateSpaceContinuousTime("A", "B", "C", "D", "Q", "R", "x0", "P0", "u", "t"),
  mxFitFunctionML(),
  mxData(table, "raw")
)
# Driftline's time leaves out its intervals, so this leaves out the standard errors.
model <- mxOption(mxOption(model, "Calculate Hessian", "No"), "Standard Errors", "No")

seconds <- numeric(3)
for (round in 1:3) {
  seconds[round] <- system.time(fit <- mxRun(model, silent = TRUE, suppressWarnings = TRUE))[["elapsed"]]
}
cat(format(packageVersion("OpenMx")), median(seconds), sprintf("%.6f", -fit$output$fit / 2), "\n")
