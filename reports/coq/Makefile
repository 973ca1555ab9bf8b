# Written by `verify coq`, format 1.
# `make -j2` checks the theorems and prints the axioms that they use.
all: Theorems.vo Proved.vo
Theorems.vo: Library/Claims.vo \
  Certificates/lemmas_10_and_11_1.vo \
  Certificates/lemmas_10_and_11_2.vo \
  Certificates/proposition_15_1.vo \
  Certificates/theorem_9_1.vo \
  Certificates/lemma_12_1.vo \
  Certificates/any_size_1.vo \
  Certificates/lemmas_4_and_8_1.vo \
  Certificates/theorem_5_1.vo \
  Certificates/model_1.vo \
  Certificates/obligations_1.vo \
  Certificates/crossover_1.vo \
  Certificates/obligations_2.vo \
  Certificates/obligations_3.vo \
  Certificates/obligations_4.vo \
  Certificates/obligations_5.vo \
  Certificates/claims_1.vo
Certificates/lemmas_10_and_11_1.vo: Library/Claims.vo
Certificates/lemmas_10_and_11_2.vo: Library/Claims.vo
Certificates/proposition_15_1.vo: Library/Claims.vo
Certificates/theorem_9_1.vo: Library/Claims.vo
Certificates/lemma_12_1.vo: Library/Claims.vo
Certificates/any_size_1.vo: Library/Claims.vo
Certificates/lemmas_4_and_8_1.vo: Library/Claims.vo
Certificates/theorem_5_1.vo: Library/Claims.vo
Certificates/model_1.vo: Library/Claims.vo
Certificates/obligations_1.vo: Library/Claims.vo
Certificates/crossover_1.vo: Library/Claims.vo
Certificates/obligations_2.vo: Library/Claims.vo
Certificates/obligations_3.vo: Library/Claims.vo
Certificates/obligations_4.vo: Library/Claims.vo
Certificates/obligations_5.vo: Library/Claims.vo
Certificates/claims_1.vo: Library/Claims.vo
Library/Gauss.vo: Library/Meaning.vo
Library/Wallis.vo: Library/Gauss.vo
Library/Ranges.vo: Library/Meaning.vo
Library/Terms.vo: Library/Meaning.vo
Library/Entry.vo: Library/Meaning.vo Library/Terms.vo
Library/Taylor.vo: Library/Gauss.vo Library/Entry.vo
Library/Elementary.vo: Library/Meaning.vo Library/Terms.vo Library/Entry.vo
Library/Erfc.vo: Library/Meaning.vo Library/Gauss.vo Library/Terms.vo Library/Entry.vo Library/Taylor.vo
Library/Trigonometry.vo: Library/Meaning.vo Library/Terms.vo Library/Entry.vo
Library/Counting.vo: Library/Meaning.vo Library/Ranges.vo Library/Terms.vo Library/Entry.vo Library/Wallis.vo
Library/Table.vo: Library/Meaning.vo Library/Terms.vo Library/Entry.vo Library/Elementary.vo Library/Erfc.vo Library/Trigonometry.vo Library/Counting.vo
Library/Signs.vo: Library/Meaning.vo Library/Terms.vo
Library/Algebra.vo: Library/Meaning.vo Library/Terms.vo Library/Signs.vo
Library/Calculus.vo: Library/Meaning.vo Library/Ranges.vo Library/Terms.vo Library/Entry.vo Library/Table.vo
Library/Continuity.vo: Library/Meaning.vo Library/Ranges.vo Library/Terms.vo Library/Entry.vo Library/Table.vo Library/Calculus.vo
Library/BinderRules.vo: Library/Meaning.vo Library/Ranges.vo Library/Terms.vo Library/Continuity.vo
Library/Series.vo: Library/Gauss.vo Library/Taylor.vo Library/Entry.vo
Library/JointModels.vo: Library/Meaning.vo Library/Terms.vo Library/Entry.vo Library/Table.vo Library/Series.vo
Library/Enclosure.vo: Library/Meaning.vo Library/Terms.vo Library/Entry.vo Library/Table.vo Library/Calculus.vo Library/JointModels.vo Library/Floats.vo
Library/Rules.vo: Library/Meaning.vo Library/Terms.vo Library/Table.vo Library/Signs.vo Library/Algebra.vo Library/Calculus.vo Library/Enclosure.vo Library/BinderRules.vo
Library/Abbreviations.vo: Library/Meaning.vo Library/Terms.vo Library/Entry.vo
Library/Written.vo: Library/Meaning.vo Library/Terms.vo Library/Signs.vo Library/Abbreviations.vo
Library/Claims.vo: Library/Meaning.vo Library/Terms.vo Library/Rules.vo Library/Written.vo
Paper/Lists.vo: Paper/Statements.vo
Paper/Gaussian.vo: Paper/Statements.vo
Paper/Expectation.vo: Paper/Statements.vo Paper/Lists.vo Paper/Gaussian.vo
Paper/Rounding.vo: Paper/Statements.vo Paper/Gaussian.vo
Paper/Subsets.vo: Paper/Statements.vo Paper/Lists.vo Paper/Expectation.vo
Paper/Runs.vo: Paper/Statements.vo Paper/Lists.vo Paper/Expectation.vo Paper/Rounding.vo Paper/Subsets.vo
Paper/Sensitivity.vo: Paper/Statements.vo Paper/Lists.vo
Paper/Budget.vo: Paper/Statements.vo Paper/Runs.vo Paper/Sensitivity.vo
Paper/Limits.vo: Paper/Statements.vo Paper/Gaussian.vo
Paper/Renyi.vo: Paper/Statements.vo Paper/Gaussian.vo Paper/Limits.vo
Paper/Composition.vo: Paper/Statements.vo Paper/Lists.vo Paper/Gaussian.vo Paper/Expectation.vo Paper/Renyi.vo
Paper/Privacy.vo: Paper/Statements.vo Paper/Lists.vo Paper/Expectation.vo Paper/Runs.vo Paper/Sensitivity.vo Paper/Budget.vo Paper/Composition.vo
Paper/Gap.vo: Paper/Statements.vo Paper/Lists.vo
Paper/BinTreeTail.vo: Paper/Statements.vo Paper/Lists.vo Paper/Gaussian.vo Paper/Expectation.vo Paper/Rounding.vo Paper/Runs.vo Paper/Gap.vo
Paper/Obligations.vo: Paper/Statements.vo Paper/Runs.vo Paper/BinTreeTail.vo
Paper/Binomials.vo: Paper/Rounding.vo
Paper/Counting.vo: Paper/Statements.vo Paper/Lists.vo Paper/Binomials.vo
Paper/GoodDraw.vo: Paper/Statements.vo Paper/Lists.vo Paper/Gaussian.vo Paper/Expectation.vo Paper/Rounding.vo Paper/Gap.vo Paper/Binomials.vo Paper/Counting.vo
Paper/RecurGap.vo: Paper/Statements.vo Paper/Lists.vo Paper/Expectation.vo Paper/Rounding.vo Paper/Subsets.vo Paper/Runs.vo Paper/Gap.vo Paper/BinTreeTail.vo Paper/GoodDraw.vo Paper/Obligations.vo
Paper/Peak.vo: Paper/Statements.vo Paper/Gaussian.vo
Paper/BinTreeMean.vo: Paper/Statements.vo Paper/Lists.vo Paper/Gaussian.vo Paper/Expectation.vo Paper/Rounding.vo Paper/Runs.vo Paper/Peak.vo
Paper/Fallback.vo: Paper/Statements.vo Paper/Expectation.vo Paper/Rounding.vo Paper/Runs.vo Paper/BinTreeMean.vo
Paper/Combined.vo: Paper/Statements.vo Paper/Rounding.vo Paper/Runs.vo Paper/BinTreeMean.vo Paper/Obligations.vo Paper/RecurGap.vo Paper/Fallback.vo
Paper/Certified.vo: Library/Meaning.vo Paper/Statements.vo Paper/Rounding.vo Paper/Runs.vo Paper/BinTreeTail.vo Paper/BinTreeMean.vo Paper/Obligations.vo Paper/Combined.vo
Instances/paper.vo: Paper/Statements.vo Paper/Obligations.vo Paper/RecurGap.vo Paper/Certified.vo Theorems.vo
Paper/MainResults.vo: Paper/Statements.vo Paper/Runs.vo Paper/Privacy.vo Instances/paper.vo
Paper/Convolution.vo: Paper/Statements.vo Paper/Gaussian.vo Paper/Limits.vo
Paper/EqualBudget.vo: Paper/Statements.vo Paper/Rounding.vo Paper/Convolution.vo
Paper/ThreeRuns.vo: Paper/Statements.vo Paper/Expectation.vo Paper/Rounding.vo Paper/Runs.vo Paper/BinTreeMean.vo Paper/Obligations.vo Paper/RecurGap.vo Paper/Fallback.vo
Paper/LargeK.vo: Paper/Statements.vo Paper/Rounding.vo
Paper/AnyExponent.vo: Paper/Statements.vo Paper/Gaussian.vo Paper/Rounding.vo Paper/Runs.vo Paper/BinTreeTail.vo Paper/Obligations.vo Paper/LargeK.vo Paper/ThreeRuns.vo
Instances/near_two.vo: Paper/Statements.vo Paper/Obligations.vo Paper/RecurGap.vo Paper/Certified.vo Theorems.vo
Paper/Beyond.vo: Paper/Statements.vo Paper/Privacy.vo Paper/Obligations.vo Paper/RecurGap.vo Paper/ThreeRuns.vo Paper/AnyExponent.vo Instances/near_two.vo
Instances/exponent_7.vo: Paper/Statements.vo Paper/Obligations.vo Paper/RecurGap.vo Paper/Certified.vo Theorems.vo
Instances/exponent_4.vo: Paper/Statements.vo Paper/Obligations.vo Paper/RecurGap.vo Paper/Certified.vo Theorems.vo
Instances/exponent_2_1.vo: Paper/Statements.vo Paper/Obligations.vo Paper/RecurGap.vo Paper/Certified.vo Theorems.vo
Instances/earliest.vo: Paper/Statements.vo Paper/Obligations.vo Paper/RecurGap.vo Paper/Certified.vo Theorems.vo
Paper/Replay.vo: Paper/Statements.vo Paper/Lists.vo Paper/Rounding.vo Paper/Runs.vo Paper/Subsets.vo Paper/Sensitivity.vo
Paper/Traces.vo: Paper/Statements.vo Paper/Replay.vo
Proved.vo: Paper/MainResults.vo Paper/Privacy.vo Paper/BinTreeMean.vo Paper/BinTreeTail.vo Paper/GoodDraw.vo Paper/EqualBudget.vo Paper/Beyond.vo Instances/exponent_7.vo Instances/exponent_4.vo Instances/exponent_2_1.vo Instances/earliest.vo Paper/Traces.vo
COQC ?= $(if $(shell command -v coqc),coqc,rocq compile)
%.vo: %.v
	$(COQC) -q -noglob -Q . Verify $<
