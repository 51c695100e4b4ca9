# Writes expected.csv from R's survey package and the steps in docs/weighting.md. In this folder:
#   Rscript reference.R > expected.csv
suppressMessages(library(survey))
options(survey.lonely.psu = "fail")

homes <- read.csv("homes.csv", na.strings = "")
homes$eligible <- homes$case_outcome != "not_eligible"
homes$class <- paste(homes$region, homes$urban)
counts <- c(tenureother = 700, tenureown = 1900, tenurerent = 1400, urbanyes = 2500)
handed_on <- function(w, to) w * to * ave(w, homes$class, FUN = sum) / ave(w * to, homes$class, FUN = sum)

# Rows that are not eligible stay in the design. They add to no total, unless those are the frame's.
weighted <- function(w, how, frame = FALSE, fpc = NULL) {
  d <- cbind(homes, start = ifelse(homes$eligible, w, homes$w))[w > 0 | !homes$eligible, ]
  design <- svydesign(ids = ~village, strata = ~region, weights = ~start, fpc = fpc, data = d, nest = TRUE)
  if (how == "classes") return(design)
  x <- model.matrix(~ 0 + tenure + urban + rooms, d) * (frame | d$eligible)
  totals <- setNames(c(counts, rooms = 13500), paste0("x", colnames(x)))
  design$variables$x <- x
  calibrate(design, ~ 0 + x, totals, calfun = how, epsilon = 1e-13)
}

say <- function(case, names, found, added = 0) {
  cat(sprintf("%s,%s,%.12g,%.12g\n", case, names, coef(found), sqrt(SE(found)^2 + added)), sep = "")
}
terms <- c("intercept", "rooms", "tenure=own", "tenure=rent")
forced <- structure(class = "link-glm", list(
  name = "forced", linkfun = function(mu) qlogis((mu - 0.2) / 0.7), linkinv = function(eta) 0.2 + 0.7 * plogis(eta),
  mu.eta = function(eta) 0.7 * dlogis(eta), valideta = function(eta) TRUE
))
exactly <- glm.control(epsilon = 1e-15, maxit = 200)

cat("case,figure,estimate,se\n")
for (how in c("classes", "raking", "linear")) {
  design <- subset(weighted(handed_on(homes$w * homes$eligible, !is.na(homes$spending)), how), eligible)
  design <- update(design, spending = ifelse(eligible, spending, 0))
  say(how, "mean", svymean(~spending, design))
  say(how, "total", svytotal(~spending, design))
  means <- svyby(~spending, ~region, design, svymean)
  say(how, paste(names(coef(means)), "mean"), means)
  say(how, paste(names(coef(means)), "total"), svyby(~spending, ~region, design, svytotal))
  ratios <- svyglm(spending ~ I(region == "north") + I(region == "west"), design)
  say(how, "north minus south", svycontrast(ratios, c(0, 1, 0)))
  say(how, paste("linear", terms), suppressWarnings(svyglm(spending ~ rooms + tenure, design)))

  design <- subset(weighted(handed_on(homes$w * homes$eligible, !is.na(homes$debt)), how), eligible)
  design <- update(design, said = as.numeric(debt %in% "yes"))
  fit <- suppressWarnings(
    svyglm(said ~ rooms + tenure, design, family = quasibinomial(forced), start = rep(0, 4), control = exactly)
  )
  say(how, paste("logistic", terms), fit)
}

# The correction for a finite population leaves the draws' variance whole.
design <- weighted(handed_on(homes$w * homes$eligible, !is.na(homes$debt)), "raking", fpc = ~villages)
design <- update(design, score = ifelse(eligible, ((debt %in% "yes") - 0.2) / 0.7, 0))
noise <- with(design$variables, sum(10 / villages * weights(design)^2 * score * (score - 1)))
say("correction", "total", svytotal(~score, design), noise)

# One member a household, and a question only for those who work. The score is that of `basic`.
listed <- handed_on(homes$w * homes$eligible, !is.na(homes$eligible_members))
members <- ifelse(is.na(homes$eligible_members), 0, homes$eligible_members)
works <- homes$works %in% "yes"
people <- members * (listed * (!works) + handed_on(listed * works, homes$wage %in% c("yes", "no")))
for (frame in c(FALSE, TRUE)) {
  design <- weighted(if (frame) people / pmax(members, 1) else people, "raking", frame)
  design <- update(design, size = (works %in% "yes") * (if (frame) ifelse(eligible, eligible_members, 0) else 1))
  design <- update(design, amount = size * 60000 * (wage %in% "yes"))
  case <- if (frame) "frame" else "people"
  say(case, "mean", svyratio(~amount, ~size, design))
  say(case, "total", svytotal(~amount, design))
}
