# Writes expected.csv from R's survey package and the formulas in docs/methods.md. In this folder:
#   Rscript reference.R > expected.csv
suppressMessages(library(survey))
options(survey.lonely.psu = "remove")  # Lonely units are added by lonely(): survey's "adjust" varies by release.

homes <- read.csv("homes.csv", na.strings = "")
homes$inside <- homes$case_outcome != "not_eligible"
designs <- read.csv("designs.csv", colClasses = "character")
cards <- c(10000, 20000, 20000, 40000)
questions <- list(
  debt = list(score = function(z) (z - 0.2) / 0.7, noise = function(r) r * (r - 1)),
  spending = list(
    score = function(z) (z - 0.4 * mean(cards)) / 0.6,
    noise = function(r) 0.4 * ((r - mean(cards))^2 + mean((cards - mean(cards))^2) / 0.6)
  ),
  income = list(score = function(z) 7000 + 53000 * z, noise = NULL)
)

words <- function(text) strsplit(text, " ")[[1]]
distinct <- function(unit, parent) ave(as.integer(factor(unit)), parent, FUN = function(u) length(unique(u)))
path <- function(d, ids, depth) do.call(paste, d[c("h", ids[seq_len(depth)])])
fractions <- function(d, ids, sizes) {
  vapply(seq_along(sizes), function(k) distinct(path(d, ids, k), path(d, ids, k - 1)) / d[[sizes[k]]], d$w)
}

lonely <- function(d, x, ids, f) {
  added <- 0
  for (k in seq_along(ids)) {
    unit <- path(d, ids, k)
    alone <- distinct(unit, path(d, ids, k - 1)) == 1 & !duplicated(unit)
    reached <- apply(f[, seq_len(k - 1), drop = FALSE], 1, prod)
    added <- added + sum((reached * (1 - f[, k]) * (ave(x, unit, FUN = sum) - sum(x) / length(unique(unit)))^2)[alone])
  }
  added
}

deville <- function(d, x) {
  sum(sapply(split(seq_along(x), d$h), function(i) {
    free <- 1 - d$p[i]
    if (sum(free > 0) <= 1) return(sum(free * (x[i] - mean(x))^2))
    a <- free / sum(free)
    sum(free * (x[i] - sum(a * x[i]))^2) / (1 - sum(a^2))
  }))
}

estimates <- function(spec, name) {
  d <- cbind(homes, h = if (nzchar(spec$strata)) homes[[spec$strata]] else "all", w = 1)
  sizes <- words(spec$population)
  ids <- if (nzchar(spec$clusters)) words(spec$clusters)[seq_len(max(1, length(sizes)))] else "case"
  d$w <- if (nzchar(spec$weight)) d[[spec$weight]] else if (nzchar(spec$probability)) 1 / d[[spec$probability]] else
    1 / apply(fractions(d, ids, sizes), 1, prod)

  d$r <- questions[[name]]$score(d[[name]])
  answered <- d$inside & !is.na(d$r)
  growth <- ave(d$w * d$inside, d$h, FUN = sum) / ave(d$w * answered, d$h, FUN = sum)
  has_total <- nzchar(paste0(spec$weight, spec$probability, spec$population)) && !any(is.infinite(growth))
  d$p <- d$pi / ifelse(answered, growth, 1)
  d$w <- d$w * ifelse(answered, growth, 1)
  d <- d[answered | !d$inside, ]
  d$r[!d$inside] <- 0

  by_stratum <- function(x) ave(x * d$inside, d$h, FUN = sum)
  n <- by_stratum(1)
  d$noise <- if (is.null(questions[[name]]$noise)) {
    ifelse(n > 1, (d$r - by_stratum(d$w * d$r) / by_stratum(d$w))^2 * n / (n - 1),
           (d$r - weighted.mean(d$r, d$w * d$inside))^2)
  } else questions[[name]]$noise(d$r)

  is_deville <- nzchar(spec$probability) && !nzchar(spec$clusters) && !length(sizes)
  f <- if (length(sizes)) fractions(d, ids, sizes) else matrix(0, nrow(d))
  d$f <- if (is_deville) d$p else apply(f, 1, prod)
  design <- svydesign(ids = reformulate(ids), strata = ~h, weights = ~w, fpc = if (length(sizes)) reformulate(sizes),
                      data = d, nest = TRUE)

  row <- function(domain, estimate, x, fit, extra) {
    variance <- if (is_deville) deville(d, x) else vcov(fit)[1] + lonely(d, x, ids, f)
    data.frame(design = spec$design, question = name, figure = domain, estimate = sprintf("%.12g", estimate),
               se = sprintf("%.12g", sqrt(variance + extra)))
  }
  part <- function(own) {
    own <- own & d$inside
    size <- sum(d$w[own])
    mean <- svymean(~r, design[own, ])
    list(mean = mean, total = svytotal(~r, design[own, ]), x = own * d$w * d$r, size = size,
         z = own * d$w * (d$r - coef(mean)) / size, extra = sum((d$f * d$w^2 * d$noise)[own]))
  }
  all <- part(TRUE)
  own <- part(d$tenure == "own")
  rent <- part(d$tenure == "rent")
  gap <- svycontrast(svyby(~r, ~tenure, design[d$inside, ], svymean, covmat = TRUE), c(1, -1))
  rbind(
    row("mean", coef(all$mean), all$z, all$mean, all$extra / all$size^2),
    row("own mean", coef(own$mean), own$z, own$mean, own$extra / own$size^2),
    if (has_total) row("total", coef(all$total), all$x, all$total, all$extra),
    if (has_total) row("own total", coef(own$total), own$x, own$total, own$extra),
    row("own minus rent", coef(gap), own$z - rent$z, gap, own$extra / own$size^2 + rent$extra / rent$size^2)
  )
}

found <- lapply(split(designs, seq_len(nrow(designs))), function(spec) {
  do.call(rbind, lapply(names(questions), function(name) estimates(spec, name)))
})
write.csv(do.call(rbind, found), stdout(), row.names = FALSE, quote = FALSE)
