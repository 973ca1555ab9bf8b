(* Written by `verify coq`, format 1. *)

(* From the prover's claims to the obligations. The claims are in its own vocabulary (Library/Meaning.v),
   with the constants written in. Each file in Instances/ applies this one to its theorems in Theorems.v. *)

From Coq Require Import Reals Lra Lia Psatz.
From Verify.Library Require Meaning.
From Verify.Paper Require Import Statements Rounding Runs BinTreeTail BinTreeMean Obligations Combined.
Open Scope R_scope.

Local Notation power := Meaning.power.
Local Notation ceil := Meaning.ceil.
Local Notation is_integer := Meaning.is_integer.

(** * The two vocabularies *)

Lemma power_Rpower a e : 0 < a -> power a e = Rpower a e.
Proof. intro. unfold Meaning.power. now destruct Rlt_dec. Qed.

Lemma power_powerRZ a z : power a (IZR z) = powerRZ a z.
Proof.
  unfold Meaning.power, Meaning.floor. rewrite Flocq.Core.Raux.Zfloor_IZR.
  destruct Rlt_dec; [symmetry; now apply powerRZ_Rpower | now destruct Req_EM_T].
Qed.

Lemma pow_power a n e : IZR (Z.of_nat n) = e -> a ^ n = power a e.
Proof. intros <-. rewrite power_powerRZ. apply pow_powerRZ. Qed.

Lemma power_of_numeral a p b : Z.pow_pos a p = b ->
  power (IZR a) (IZR (Zpos p)) = IZR b /\ power (IZR a) (IZR (Zneg p)) = / IZR b.
Proof. intros <-. now rewrite !power_powerRZ, Zpower_pos_powerRZ. Qed.

Lemma depth_integer n : is_integer (depth n).
Proof. eexists. apply INR_IZR_INZ. Qed.

Lemma power_of_log K e : 1 <= K -> power (1 + log2 K) e = Rpower (1 + log2 K) e.
Proof. intros ?%log2_nonneg. apply power_Rpower. lra. Qed.

Definition claimed_paper_xi (scale exponent K rho beta : R) : R :=
  scale / sqrt rho * power (1 + log2 K) exponent * log2 (1000 * (K + 1) / beta).
Definition claimed_changed_xi (scale exponent offset K rho beta : R) : R :=
  scale / sqrt rho * power (1 + log2 K) exponent * (offset + log2 (1 / beta)).

Definition agree (claimed xi : R -> R -> R -> R) : Prop :=
  forall K rho beta, 1 <= K -> claimed K rho beta = xi K rho beta.

Lemma paper_xi_agrees scale exponent : agree (claimed_paper_xi scale exponent) (paper_xi scale exponent).
Proof. intros K rho beta K_large. unfold claimed_paper_xi. now rewrite power_of_log. Qed.

Lemma changed_xi_agrees scale exponent offset :
  agree (claimed_changed_xi scale exponent offset) (changed_xi scale exponent offset).
Proof. intros K rho beta K_large. unfold claimed_changed_xi. now rewrite power_of_log. Qed.

(** * The claims *)

Section Claims.
Variables (c : constants) (rarity : R) (claimed : R -> R -> R -> R) (limit : Z).
Hypothesis same_xi : agree claimed (xi c).
Hypothesis limit_is_floor : 1 <= IZR limit <= threshold c /\ threshold c < IZR limit + 1.

Let T K := ceil (power 2 (subsets c * sqrt K - 1)).
Let inner K rho beta := 2 * ceil (log2 (T K)) * claimed (ceil (log2 (T K))) (share c * rho) (4 * beta / 5).

Record claims : Prop := {
  claim_base_case : forall K beta rho, is_integer K -> 1 <= K <= IZR limit -> 0 < beta < 0.001 -> rho > 0 ->
    2 * K * radius K rho beta <= 2 * K * claimed K rho beta;
  claim_small_beta : forall K beta rho, is_integer K -> K >= IZR limit + 1 -> 0 < beta < 0.001 -> rho > 0 ->
    beta <= power 2 (- K) -> 2 * K * radius K rho beta <= 2 * K * claimed K rho beta;
  claim_shrinks : forall K, is_integer K -> K >= IZR limit + 1 -> 2 <= T K <= power 2 (K - 1);
  claim_xi_positive : forall K beta rho, is_integer K -> K >= IZR limit + 1 -> 0 < beta < 0.001 -> rho > 0 ->
    claimed K rho beta > 0;
  claim_lemma_12_case_ii : forall K, is_integer K -> K >= IZR limit + 1 ->
    1 / K * 1 / power 2 (sqrt K + 1) * 0.1 >= 1 / power 2 (rarity * sqrt K);
  claim_first_event : forall K beta, is_integer K -> K >= IZR limit + 1 -> power 2 (- K) < beta < 0.001 ->
    exp (- T K / power 2 (rarity * sqrt K)) <= beta / 10;
  claim_lemma_11 : forall K beta rho, is_integer K -> K >= IZR limit + 1 -> 0 < beta < 0.001 -> rho > 0 ->
    sqrt K * claimed K rho beta - 2 * inner K rho beta >= tau K ((1 - share c) * rho) (beta / 10);
  claim_lemma_10 : forall K beta rho, is_integer K -> K >= IZR limit + 1 -> 0 < beta < 0.001 -> rho > 0 ->
    K * claimed K rho beta + 2 * inner K rho beta <= 2 * K * claimed K rho beta
}.

Lemma against_limit n :
  (depth n <= threshold c -> depth n <= IZR limit) /\ (threshold c < depth n -> depth n >= IZR limit + 1).
Proof.
  destruct (depth_integer n) as [K ->].
  destruct (Z_le_gt_dec K limit) as [below%IZR_le | beyond]; [lra |].
  assert (IZR (limit + 1) <= IZR K) by (apply IZR_le; lia). rewrite plus_IZR in *. lra.
Qed.

Lemma T_is_count K : T K = INR (subset_count c K).
Proof. unfold T, subset_count. rewrite power_Rpower, round_up_ceil; [easy | left; apply Rpower_pos | lra]. Qed.

Lemma inner_is_gamma K rho beta : 2 <= T K -> inner K rho beta = inner_gamma c K rho beta.
Proof.
  unfold inner, Meaning.ceil. rewrite T_is_count, depth_ceil by apply subset_count_pos. intros several%(INR_le 2).
  now rewrite same_xi by now apply depth_ge_1.
Qed.

Lemma case_ii_rearranged K e : 1 <= K ->
  1 / K * 1 / Rpower 2 (sqrt K + 1) * 0.1 >= 1 / Rpower 2 e -> 20 * K * Rpower 2 (sqrt K) <= Rpower 2 e.
Proof.
  intro K_large. pose proof (Rpower_pos 2 (sqrt K)). pose proof (Rpower_pos 2 e).
  rewrite Rpower_plus, Rpower_1 by lra. replace 0.1 with (/ 10) by lra.
  replace (1 / K * 1 / _ * _) with (/ (20 * K * Rpower 2 (sqrt K))) by (field; lra). intro inverses.
  apply Rnot_lt_le. intros less%Rinv_lt_contravar; [lra | apply Rmult_lt_0_compat; nra].
Qed.

Theorem obligations_of_claims : 0 < share c < 1 -> claims -> obligations c rarity.
Proof.
  intros share_ok [base small fewer positive case_ii first gap_kept fits].
  split; [easy | lra | ..]; cbv zeta; unfold gamma; intro n.
  all: pose proof (depth_integer n) as whole; pose proof (against_limit n) as side; intros.
  - rewrite <- same_xi by lra. apply base; easy || lra.
  - rewrite <- same_xi by lra. apply small; rewrite ?power_Rpower; easy || lra.
  - rewrite <- T_is_count, <- power_Rpower by lra. apply fewer; easy || lra.
  - rewrite <- same_xi by lra. apply positive; easy || lra.
  - apply case_ii_rearranged; [lra |]. rewrite <- !power_Rpower by lra. apply case_ii; easy || lra.
  - rewrite <- T_is_count, <- power_Rpower by lra. apply first; rewrite ?power_Rpower; easy || lra.
  - rewrite <- same_xi, <- inner_is_gamma by (lra || (apply fewer; easy || lra)). apply Rge_le, gap_kept; easy || lra.
  - rewrite <- same_xi, <- inner_is_gamma by (lra || (apply fewer; easy || lra)). apply fits; easy || lra.
Qed.

Theorem theorem_5_of_claims C e : obligations c rarity ->
  (forall K rho, K >= 1001 -> rho > 0 ->
     2 * K * claimed K (rho / 3) (1 / K) + tree_mean K (rho / 3) / K + comparison_mean rho
     <= C * K * power (1 + log2 K) e / sqrt rho) ->
  (forall K rho, 1 <= K <= 1000 -> rho > 0 ->
     tree_mean K (rho / 3) + comparison_mean rho <= C * K * power (1 + log2 K) e / sqrt rho) ->
  accurate (@combined c) C e.
Proof.
  intros met large small. apply (theorem_5_of_obligations c rarity C e met); intros K rho K_range rho_pos.
  - unfold gamma. rewrite <- same_xi, <- power_of_log by lra. apply large; lra.
  - rewrite <- power_of_log by lra. now apply small.
Qed.

End Claims.

(** * Matching a theorem with its claim, where the two differ only in how numbers are written *)

Ltac write_out :=
  cbv beta iota zeta delta
    -[Rplus Rminus Rmult Rdiv Rinv Ropp IZR Q2R Z.pow_pos pow sqrt exp ln PI Rle Rlt Rge Rgt
      Meaning.power Meaning.ceil Meaning.is_integer].

(* The prover writes very large and very small numbers as powers. *)
Ltac compute_numerals :=
  let computed a p :=
    let b := eval vm_compute in (Z.pow_pos a p) in
    constr:(power_of_numeral a p b (@eq_refl Z b <: Z.pow_pos a p = b)) in
  repeat match goal with
  | |- context [power (IZR ?a) (IZR (Zpos ?p))] => let both := computed a p in rewrite (proj1 both)
  | |- context [power (IZR ?a) (IZR (Zneg ?p))] => let both := computed a p in rewrite (proj2 both)
  end.

(* It writes a whole exponent with ^. *)
Ltac match_exponents :=
  repeat match goal with
  | |- context [(1 + ?a) ^ ?n] =>
      match goal with
      | |- context [power (1 + _) ?e] =>
          rewrite (pow_power (1 + a) n e) by (cbn [Z.of_nat Pos.of_succ_nat Pos.succ]; lra)
      end
  end.

Ltac same_value :=
  lazymatch goal with
  | |- ?left = ?right =>
      tryif constr_eq left right then reflexivity else
      first [ lra
            | lazymatch goal with
              | |- ?f _ _ = ?f _ _ => apply f_equal2; same_value
              | |- ?f _ = ?f _ => apply f_equal; same_value
              end ]
  end.

(* Each theorem concludes with the claim, and then says that its terms are defined. *)
Ltac by_theorem theorem :=
  let rec applied fact :=
    lazymatch goal with
    | |- forall name : R, _ => let value := fresh name in intro value; applied (fact value)
    | _ => generalize fact
    end in
  applied theorem; write_out; compute_numerals;
  let fact := fresh "fact" in
  intro fact; intros; repeat (specialize (fact ltac:(clear fact; assumption || lra)));
  lazymatch type of fact with
  | ?claim /\ _ => refine (eq_ind claim (fun P => P) (proj1 fact) _ _)
  end;
  clear; match_exponents; same_value.

Ltac by_agreement lemma :=
  lazymatch type of lemma with
  | agree ?claimed ?written => refine (eq_ind written (agree claimed) lemma _ _)
  end;
  cbv beta iota delta [xi paper near_two]; first [reflexivity | f_equal; lra].
