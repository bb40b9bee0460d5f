# Prints R's estimates for `degree` and `shared`, and the seconds that the fit alone takes, for a sorted history.
edges <- read.table(commandArgs(trailingOnly = TRUE)[1])
ends <- matrix(match(t(edges[, 1:2]), unique(as.vector(t(edges[, 1:2])))), nrow = 2)
linked <- matrix(FALSE, max(ends), max(ends))
seen <- 0
sets <- list()
for (event in seq_len(ncol(ends))) {
  actor <- ends[1, event]
  target <- ends[2, event]
  if (target <= seen) {
    others <- setdiff(which(!linked[actor, 1:seen]), actor)
    rows <- linked[others, , drop = FALSE]
    sets[[event]] <- cbind(
      event, chosen = others == target, degree = log(rowSums(rows)), shared = as.vector(rows %*% linked[actor, ] > 0))
  }
  linked[actor, target] <- linked[target, actor] <- TRUE
  seen <- max(seen, actor, target)
}
table <- as.data.frame(do.call(rbind, sets))
library(survival)
# With one chosen vertex in each set, Breslow's likelihood is the exact one, and it is the quicker.
took <- system.time(fit <- clogit(chosen ~ degree + shared + strata(event), table, method = "breslow"))
cat(format(c(coef(fit), took[["elapsed"]]), digits = 10))
