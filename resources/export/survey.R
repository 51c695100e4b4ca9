# Reproduces the estimates of rrt-field with the survey package, from the exported table beside this script.
#
#   Rscript THIS_FILE            prints each question's mean and total with their standard errors, as CSV
#   Rscript THIS_FILE COLUMN     also for each value of that column
#
# After source(), `responses` holds the table, estimates(by) gives the figures, and answered_design(question)
# gives a survey design for further analysis.
suppressPackageStartupMessages(library(survey))
options(survey.lonely.psu = "remove")  # lonely_variance() puts these units back.

#SETTINGS#

script_folder <- function() {
  sourced <- unlist(lapply(sys.frames(), function(frame) frame$ofile))
  run <- gsub("~+~", " ", sub("^--file=", "", grep("^--file=", commandArgs(), value = TRUE)), fixed = TRUE)
  dirname(c(rev(sourced), run, "./here")[1])
}

# Cells that a spreadsheet would alter were written with a tab or an apostrophe in front.
unescape <- function(cells) sub("^'('*[=+@-])", "\\1", trimws(cells))

read_responses <- function() {
  name <- data_file
  if (.Platform$OS.type != "windows") Encoding(name) <- "unknown"
  lines <- readLines(file.path(script_folder(), name), encoding = "UTF-8", warn = FALSE)
  cells <- read.csv(text = sub("^\U{feff}", "", lines), header = FALSE, colClasses = "character", na.strings = NULL)
  cells[] <- lapply(cells, unescape)
  setNames(cells[-1, , drop = FALSE], unlist(cells[1, ]))
}

responses <- read_responses()
responses <- responses[rowSums(responses[c(strata, clusters, weight, probability, population)] == "") == 0, ]
column <- function(rows, question, part) rows[[paste0(question$id, "_", part)]]
codes <- function(values) match(values, unique(values))

# A refusal or a "don't know" is in no domain. Those whom a filter skipped are, with the study's value if it has one.
for (question in Filter(function(each) each$says_why, questions)) {
  own <- column(responses, question, "version") %in% question$versions
  cells <- responses[[question$id]]
  cells[own & cells %in% c("declined", "dont_know")] <- ""
  if (!is.null(question$otherwise)) cells[own & cells == "not_applicable"] <- question$otherwise
  responses[[question$id]] <- cells
}

# Missing answers leave the design, and the final weights carry them. Units that are not eligible, and people to whom
# the question does not apply, stay in it, outside every domain. `.answered` marks the rows to analyse.
answered_design <- function(question, corrected = TRUE) {
  if (!corrected) probability <- population <- population_size <- NULL
  is_deville <- !is.null(probability) && is.null(clusters) && is.null(population) && is.null(population_size)
  has_population <- !is.null(population) || !is.null(population_size)
  eligible <- responses$case_outcome != "not_eligible"
  weighted <- column(responses, question, "weight") != "" & column(responses, question, "version") %in% question$versions
  answered <- weighted & !(question$says_why & responses[[question$id]] == "not_applicable")
  stratum <- if (is.null(strata)) rep(1, nrow(responses)) else codes(responses[[strata]])
  kept <- weighted | !eligible
  rows <- responses[kept, ]
  rows$.answered <- answered[kept]
  rows$.weight <- ifelse(weighted[kept], as.numeric(column(rows, question, "weight")), 1)
  is_calibrated <- !is.null(question$before)
  # A frame's totals count households, so the design then holds their weights, and `.people` goes into each sum.
  members <- if (one_a_household) pmax(1, as.numeric(rows$eligible_members), na.rm = TRUE) else 1
  rows$.people <- if (is_calibrated && from_frame) members else 1
  start <- if (is_calibrated) as.numeric(rows[[question$before]]) else rows$.weight
  counted <- !is.na(start)
  start[!counted] <- 1
  rows$.stratum <- parent <- stratum[kept]
  reached <- rep(1, nrow(rows))
  stages <- list()
  for (stage in seq_len(max(1, length(population)))) {
    unit <- if (is.null(clusters)) seq_len(nrow(rows)) else codes(paste(parent, rows[[clusters[stage]]]))
    size <- if (is.null(population)) rep(c(population_size, Inf)[1], nrow(rows)) else as.numeric(rows[[population[stage]]])
    fraction <- ave(unit, parent, FUN = function(units) length(unique(units))) / size
    if (is_deville) fraction <- ifelse(weighted[kept], members / rows$.people / start, as.numeric(rows[[probability]]))
    stages[[stage]] <- data.frame(unit, parent, size, correction = reached * ifelse(1 - fraction < 1e-9, 0, 1 - fraction))
    reached <- reached * fraction
    parent <- unit
  }
  # One person a household shows nothing of the spread within it, which a large correction would take away.
  if (one_a_household && max(reached) > 0.2 + 1e-9) return(answered_design(question, corrected = FALSE))
  rows$.fraction <- reached
  design <- NULL
  if (length(unique(stages[[1]]$unit)) > 1) {
    by_stage <- function(part) setNames(as.data.frame(lapply(stages, `[[`, part)), paste0(part, seq_along(stages)))
    design <- svydesign(
      ids = by_stage("unit"), strata = rows$.stratum, weights = start,
      fpc = if (has_population) by_stage("size"), variables = rows
    )
  }
  sample <- list(rows = rows, stages = stages, design = design, has_total = question$has_total, residuals = identity)
  sample$is_deville <- is_deville
  if (is_calibrated && !is.null(design)) calibrated(sample, question$margins, start, counted) else sample
}

# survey works the final weights out again. Totals that follow from the others are dropped first.
calibrated <- function(sample, margins, start, counted) {
  x <- do.call(cbind, lapply(seq_along(margins), function(number) {
    cells <- sample$rows[[paste0(".margin", number)]]
    values <- margins[[number]]$values
    if (is.null(values)) as.numeric(cells) else outer(cells, trimws(values), "==")
  })) * counted
  totals <- unlist(lapply(margins, `[[`, "totals"))
  independent <- with(qr(x * sqrt(start)), pivot[seq_len(rank)])
  # Each column in units of its own size, so that survey's search converges.
  size <- sqrt(colSums(x^2 * start))[independent]
  x <- sweep(x[, independent, drop = FALSE], 2, size, "/")
  colnames(x) <- seq_along(size)
  sample$design$variables$.x <- x
  wanted <- setNames(totals[independent] / size, colnames(model.matrix(~ 0 + .x, sample$design$variables)))
  sample$design <- calibrate(sample$design, ~ 0 + .x, wanted, calfun = calibration, epsilon = 1e-12, maxit = 500)
  factors <- weights(sample$design) / start
  sample$rows$.weight <- start * factors * sample$rows$.people
  sample$residuals <- function(values) lm.wfit(x, values / (start * factors), start)$residuals * start * factors
  sample
}

# A unit with no sibling to compare it with is centred on the mean of all units of its stage.
lonely_variance <- function(x, stages) {
  sum(vapply(stages, function(stage) {
    totals <- rowsum(x, stage$unit, reorder = FALSE)
    units <- stage[!duplicated(stage$unit), ]
    lonely <- ave(as.numeric(units$correction > 0), units$parent, FUN = sum) == 1
    sum((units$correction * (totals - mean(totals))^2)[lonely])
  }, 0))
}

# Deville's estimator for unequal probabilities, which survey does not offer.
deville_variance <- function(x, stage) {
  sum(vapply(split(data.frame(x, c = stage$correction), stage$parent), function(stratum) {
    if (sum(stratum$c > 0) < 2) return(0)
    a <- stratum$c / sum(stratum$c)
    sum(stratum$c * (stratum$x - sum(a * stratum$x))^2) / (1 - sum(a^2))
  }, 0))
}

# The finite-population correction must not shrink the noise of the random draws, so that part is added back.
domain_figures <- function(sample, score, noise, inside) {
  w <- sample$rows$.weight * inside
  score[!inside] <- noise[!inside] <- 0
  total <- sum(w * score)
  mean <- total / sum(w)
  figures <- data.frame(mean, mean_se = NA, total, total_se = NA)
  if (!is.null(sample$design) && sum(inside) > 1) {
    linear <- lapply(list(w * (score - mean) / sum(w), w * score), sample$residuals)
    if (sample$is_deville) {
      sampling <- vapply(linear, deville_variance, 0, sample$stages[[1]])
    } else {
      domain <- update(sample$design, .score = score * .people)[inside, ]
      found <- list(svyratio(~.score, ~.people, domain), svytotal(~.score, domain))
      figures[c("mean", "total")] <- lapply(found, coef)
      sampling <- vapply(found, function(each) SE(each)^2, 0)
    }
    randomization <- sum(sample$rows$.fraction * w^2 * noise) / c(sum(w)^2, 1)
    variance <- sampling + vapply(linear, lonely_variance, 0, sample$stages) + randomization
    figures[c("mean_se", "total_se")] <- as.list(sqrt(pmax(variance, 0)))
  }
  if (!sample$has_total) figures[c("total", "total_se")] <- NA
  figures
}

chose <- function(cells, option, question) {
  if (!question$several) return(cells == trimws(option))
  vapply(strsplit(cells, ";", fixed = TRUE), function(named) trimws(option) %in% trimws(named), TRUE)
}

# As in rrt-field, a domain with fewer than five answers has no estimate.
question_estimates <- function(question, by) {
  if (!any(column(responses, question, "weight") != "")) return(NULL)
  sample <- answered_design(question)
  rows <- sample$rows
  domains <- if (is.null(by)) NULL else sort(unique(rows[[by]][rows$.answered]))
  do.call(rbind, lapply(if (is.null(question$options)) NA else question$options, function(option) {
    score <- as.numeric(if (is.na(option)) column(rows, question, "score") else chose(rows[[question$id]], option, question))
    noise <- if (is.na(option)) as.numeric(column(rows, question, "noise")) else 0 * score
    do.call(rbind, lapply(c(NA, domains), function(domain) {
      inside <- rows$.answered & (if (is.na(domain)) TRUE else rows[[by]] == domain)
      if (!is.na(domain) && sum(inside) < 5) return(NULL)
      labels <- data.frame(question = question$id, version = question$versions[1], option, domain, n = sum(inside))
      cbind(labels, domain_figures(sample, score, noise, inside))
    }))
  }))
}

estimates <- function(by = NULL) {
  if (!is.null(by) && !by %in% names(responses)) stop("The table has no column ", by)
  do.call(rbind, lapply(questions, question_estimates, by))
}

by <- commandArgs(trailingOnly = TRUE)
write.csv(estimates(if (length(by)) by[1]), row.names = FALSE)
