(* Written by `verify coq`, format 1. *)

(* Wallis's integrals, and what follows from them: Robbins' bounds on the factorial, and the sum of 1/k^2. *)

From Coq Require Import Reals Lra Lia.
From Coquelicot Require Import Coquelicot.
From Verify.Library Require Import Gauss.
Local Open Scope R_scope.

(** * Integrals over a quarter turn *)

Definition quarter (f : R -> R) : R := RInt f 0 (PI / 2).
Definition smooth (f : R -> R) := forall x, ex_derive f x.

Local Ltac smoothly := try (intro; auto_derive; easy).

Lemma quarter_linear f g a b : smooth f -> smooth g -> quarter (fun x => a * f x + b * g x) = a * quarter f + b * quarter g.
Proof.
  intros F G. apply is_RInt_unique, (is_RInt_plus (fun x => a * f x) (fun x => b * g x));
    apply (is_RInt_scal (V := R_NormedModule)), (RInt_correct (V := R_CompleteNormedModule)); now apply smooth_integrable.
Qed.

Lemma quarter_order f g : smooth f -> smooth g -> (forall x, 0 < x < PI / 2 -> f x <= g x) -> quarter f <= quarter g.
Proof. intros. apply RInt_le; auto using smooth_integrable. left. apply PI2_RGT_0. Qed.

Lemma quarter_by F f : (forall x, is_derive F x (f x)) -> smooth f -> quarter f = F (PI / 2) - F 0.
Proof. apply integral_by_antiderivative. Qed.

Lemma cos_range x : 0 < x < PI / 2 -> 0 < cos x <= 1.
Proof. split; [apply cos_gt_0; lra | apply COS_bound]. Qed.

Lemma sin_square x : sin x * sin x = 1 - cos x * cos x.
Proof. apply sin2. Qed.

(** * Wallis's integrals *)

Definition wallis n := quarter (fun x => cos x ^ n).

Lemma wallis_0 : wallis 0 = PI / 2.
Proof. unfold wallis. rewrite (quarter_by (fun x => x)); [ring | |]; smoothly. Qed.

Lemma wallis_1 : wallis 1 = 1.
Proof. unfold wallis. rewrite (quarter_by sin); [rewrite sin_PI2, sin_0; ring | intro; auto_derive; [easy | ring] | smoothly]. Qed.

Lemma cos_power_slope n x : is_derive (fun x => cos x ^ S n) x (- ((INR n + 1) * sin x * cos x ^ n)).
Proof. rewrite <- S_INR. auto_derive; [easy | simpl; ring]. Qed.

Lemma wallis_step n : wallis (S (S n)) = (INR n + 1) / (INR n + 2) * wallis n.
Proof.
  enough (Parts : (INR n + 2) * wallis (S (S n)) + - (INR n + 1) * wallis n = 0).
  { generalize (pos_INR n). intro. apply (Rmult_eq_reg_l (INR n + 2)); [field_simplify |]; lra. }
  unfold wallis. rewrite <- quarter_linear, (quarter_by (fun x => sin x * cos x ^ S n)); [rewrite cos_PI2, sin_0; simpl; ring | | smoothly ..].
  intro x. eapply slope_equals; [exact (Derive.is_derive_mult _ _ _ _ _ (is_derive_sin x) (cos_power_slope n x)) |].
  simpl. ring [(sin_square x)].
Qed.

Lemma wallis_falls n : wallis (S n) <= wallis n.
Proof. apply quarter_order; smoothly. intros x [Positive ?]%cos_range. generalize (pow_lt _ n Positive). simpl. nra. Qed.

Lemma wallis_positive n : 0 < wallis n.
Proof.
  induction n using two_step_induction; [rewrite wallis_0; apply PI2_RGT_0 | rewrite wallis_1; lra |].
  rewrite wallis_step. generalize (pos_INR n). intro. apply Rmult_lt_0_compat; [apply Rdiv_lt_0_compat; lra | easy].
Qed.

Lemma wallis_product n : (INR n + 1) * wallis n * wallis (S n) = PI / 2.
Proof.
  induction n as [| n <-]; [rewrite wallis_0, wallis_1; simpl; ring |]. rewrite wallis_step, S_INR. field. generalize (pos_INR n). lra.
Qed.

Lemma wallis_square n : INR n * (wallis n * wallis n) <= PI / 2 <= (INR n + 1) * (wallis n * wallis n).
Proof.
  split; [destruct n as [| n]; [generalize PI2_RGT_0; simpl; lra | rewrite S_INR] |]; rewrite <- (wallis_product n), Rmult_assoc;
    generalize (wallis_falls n) (wallis_positive n) (wallis_positive (S n)) (pos_INR n); intros; apply Rmult_le_compat_l; nra.
Qed.

Lemma double_succ n : (2 * S n = S (S (2 * n)))%nat.
Proof. lia. Qed.

Lemma INR_double n : INR (2 * n) = 2 * INR n.
Proof. now rewrite mult_INR. Qed.

Lemma wallis_even n : wallis (2 * n) * (4 ^ n * (INR (fact n) * INR (fact n))) = PI / 2 * INR (fact (2 * n)).
Proof.
  induction n as [| n Before]; [simpl; rewrite wallis_0; ring |].
  rewrite double_succ, wallis_step. generalize (INR_double n). revert Before. generalize (2 * n)%nat. intros m Before Double.
  rewrite (fact_simpl (S m)), (fact_simpl m), (fact_simpl n), !mult_INR, !S_INR, Double.
  transitivity ((2 * INR n + 2) * (2 * INR n + 1) * (PI / 2 * INR (fact m))); [rewrite <- Before | ring].
  cbn [pow]. field. generalize (pos_INR n). lra.
Qed.

(** * Two bounds on a logarithm *)

Lemma rises_from_zero (f df : R -> R) u : 0 < u -> f 0 = 0 ->
  (forall x, 0 <= x <= u -> is_derive f x (df x)) -> (forall x, 0 < x < u -> 0 < df x) -> 0 < f u.
Proof.
  intros Positive Start Slope Rising. destruct (MVT_cor2 f df 0 u Positive) as (c & Change & ?%Rising); [| nra].
  intros. now apply is_derive_Reals, Slope.
Qed.

Lemma log_ratio_bounds u : 0 < u < 1 -> 2 * u + 2 * u ^ 3 / 3 < ln (1 + u) - ln (1 - u) < 2 * u + 2 * u ^ 3 / (3 * (1 - u ^ 2)).
Proof.
  intros [Positive Small]. split; apply Rminus_lt_0;
    [ apply (rises_from_zero (fun x => ln (1 + x) - ln (1 - x) - (2 * x + 2 * x ^ 3 / 3)) (fun x => 2 * x ^ 4 / (1 - x ^ 2)) u Positive)
    | apply (rises_from_zero (fun x => 2 * x + 2 * x ^ 3 / (3 * (1 - x ^ 2)) - (ln (1 + x) - ln (1 - x)))
        (fun x => 4 * x ^ 4 / (3 * (1 - x ^ 2) ^ 2)) u Positive) ].
  1, 4: rewrite Rplus_0_r, Rminus_0_r; field.
  1, 3: intros x ?; auto_derive; [repeat split; nra | unfold Rminus; field; repeat split; nra].
  all: intros x ?; assert (0 < x ^ 4) by (apply pow_lt; lra); assert (0 < 1 - x ^ 2) by nra; apply Rdiv_lt_0_compat; nra.
Qed.

(** * Robbins' bounds *)

Definition stirling x := ln (2 * PI * x) / 2 + x * ln x - x.
Definition excess n := ln (INR (fact n)) - stirling (INR n).

Lemma ln_turn x : 0 < x -> ln (2 * PI * x) = ln 2 + ln PI + ln x.
Proof. generalize PI_RGT_0. intros. rewrite !ln_mult; lra. Qed.

Lemma excess_step n : (1 <= n)%nat ->
  / (12 * INR n + 1) - / (12 * INR (S n) + 1) < excess n - excess (S n) < / (12 * INR n) - / (12 * INR (S n)).
Proof.
  intros Large%le_INR. unfold excess, stirling. rewrite fact_simpl, mult_INR, S_INR. simpl in Large. generalize (INR_fact_lt_0 n).
  revert Large. generalize (INR n) (INR (fact n)). intros x whole Large ?. rewrite !ln_turn, ln_mult by lra.
  set (u := / (2 * x + 1)). assert (Inverse : u * (2 * x + 1) = 1) by (apply Rinv_l; lra).
  assert (Range : 0 < u < 1) by nra. destruct (log_ratio_bounds u Range) as [Lower Upper].
  replace (1 + u) with (2 * u * (x + 1)) in * by lra. replace (1 - u) with (2 * u * x) in * by lra.
  rewrite !(ln_mult (2 * u)) in Lower, Upper by lra. apply (Rmult_lt_compat_l (x + / 2)) in Lower, Upper; try lra.
  replace ((x + / 2) * (2 * u + 2 * u ^ 3 / (3 * (1 - u ^ 2)))) with (1 + / (12 * x) - / (12 * (x + 1))) in Upper by (unfold u; field; nra).
  replace ((x + / 2) * (2 * u + 2 * u ^ 3 / 3))
    with (1 + / (12 * x + 1) - / (12 * (x + 1) + 1) + (24 * x - 23) / (3 * (2 * x + 1) ^ 2 * ((12 * x + 1) * (12 * x + 13))))
    in Lower by (unfold u; field; lra).
  assert (0 < (24 * x - 23) / (3 * (2 * x + 1) ^ 2 * ((12 * x + 1) * (12 * x + 13)))); [| clearbody u; lra].
  apply Rdiv_lt_0_compat, Rmult_lt_0_compat; nra.
Qed.

Lemma excess_change n m : (1 <= n <= m)%nat ->
  / (12 * INR n + 1) - / (12 * INR m + 1) <= excess n - excess m <= / (12 * INR n) - / (12 * INR m).
Proof. intros [Large Order]. induction Order; [lra |]. generalize (excess_step m ltac:(lia)). lra. Qed.

Lemma excess_doubled n : (1 <= n)%nat -> 0 <= 2 * excess n - excess (2 * n) <= / (4 * INR n).
Proof.
  intros Large%le_INR. simpl in Large. assert (Even := f_equal ln (wallis_even n)). destruct (wallis_square (2 * n)) as [Lower Upper].
  assert (Gap := exp_ineq1_le (/ (2 * INR n))). assert (Four := pow_lt 4 n ltac:(lra)).
  generalize (INR_fact_lt_0 n) (INR_fact_lt_0 (2 * n)) (wallis_positive (2 * n)) PI_RGT_0. unfold excess, stirling. rewrite INR_double in *.
  set (w := wallis _) in *. intros. assert (0 < w * w) by nra. assert (0 < INR (fact n) * INR (fact n)) by nra.
  rewrite !ln_mult, ln_pow in Even by (try apply Rmult_lt_0_compat; lra).
  replace 4 with (2 * 2) in Even by ring. rewrite ln_mult, ln_div in Even by lra.
  replace (2 * INR n + 1) with (2 * INR n * (1 + / (2 * INR n))) in Upper by (field; lra).
  assert (0 < / (2 * INR n)) by (apply Rinv_0_lt_compat; lra). apply ln_le in Gap; [rewrite ln_exp in Gap | lra].
  apply ln_le in Lower; [| nra]. apply ln_le in Upper; [| lra]. rewrite ln_div, !ln_mult in Lower, Upper by nra.
  rewrite ?(ln_mult w w) in Upper by easy.
  rewrite !ln_turn, ln_mult by lra. replace (/ (4 * INR n)) with (/ (2 * INR n) / 2) by (field; lra). lra.
Qed.

Lemma nonpositive_if_small x start : (forall m, (start <= m)%nat -> x <= / INR m) -> x <= 0.
Proof.
  intro Small. apply Rnot_lt_le. intros (m & Below & Count)%archimed_cor1. generalize (Small (start + m)%nat ltac:(lia)).
  assert (/ INR (start + m) <= / INR m); [| lra]. apply Rinv_le_contravar; [now apply lt_0_INR | apply le_INR; lia].
Qed.

Lemma excess_bounds n : (1 <= n)%nat -> / (12 * INR n + 1) <= excess n <= / (12 * INR n).
Proof.
  intro Large. split; apply Rminus_le, (nonpositive_if_small _ n); intros m Later;
    generalize (excess_change n m (conj Large Later)) (excess_change m (2 * m) ltac:(lia)) (excess_doubled m ltac:(lia));
    assert (1 <= INR m) by (apply (le_INR 1); lia); rewrite INR_double;
    assert (0 < / (12 * (2 * INR m) + 1) <= / (12 * INR m + 1)) by (split; [apply Rinv_0_lt_compat | apply Rinv_le_contravar]; lra);
    assert (/ (12 * INR m + 1) <= / (12 * INR m)) by (apply Rinv_le_contravar; lra);
    generalize (Rinv_mult 4 (INR m)) (Rinv_mult 12 (INR m)) (Rinv_mult 12 (2 * INR m)) (Rinv_mult 2 (INR m)); lra.
Qed.

Theorem robbins n : (1 <= n)%nat ->
  stirling (INR n) + 1 / (12 * INR n + 1) < ln (INR (fact n)) < stirling (INR n) + 1 / (12 * INR n).
Proof. intro Large. generalize (excess_step n Large) (excess_bounds (S n) ltac:(lia)). unfold excess. lra. Qed.

(** * The Basel problem, by Matsuoka's integrals *)

Definition weighted n := quarter (fun x => x ^ 2 * cos x ^ n).

Lemma weighted_0 : weighted 0 = PI ^ 3 / 24.
Proof. unfold weighted. rewrite (quarter_by (fun x => x ^ 3 / 3)); [field | intro; auto_derive; [easy | simpl; field] | smoothly]. Qed.

Lemma weighted_step n :
  2 * wallis (S (S n)) + 1 * ((INR n + 2) ^ 2 * weighted (S (S n)) + - ((INR n + 2) * (INR n + 1)) * weighted n) = 0.
Proof.
  unfold wallis, weighted. rewrite <- !quarter_linear, (quarter_by (fun x => (2 * x * cos x + (INR n + 2) * x ^ 2 * sin x) * cos x ^ S n));
    [rewrite cos_PI2; simpl; ring | | smoothly ..].
  intro x. eapply slope_equals; [apply Derive.is_derive_mult; [auto_derive; [easy | reflexivity] | apply cos_power_slope] |].
  simpl. ring [(sin_square x)].
Qed.

Lemma weighted_small n : 0 <= weighted (S (S n)) <= 1 * wallis n + -1 * wallis (S (S n)).
Proof.
  unfold wallis, weighted. rewrite <- quarter_linear by smoothly.
  split; [replace 0 with (quarter (fun _ => 0)) by (rewrite (quarter_by (fun _ => 0)); [ring | smoothly ..]) |];
    apply quarter_order; smoothly; intros x Range; destruct (cos_range x Range) as [Positive _].
  - generalize (pow_lt _ (S (S n)) Positive). nra.
  - assert (Tangent : 0 < sin x - x * cos x).
    { apply (rises_from_zero (fun x => sin x - x * cos x) (fun x => x * sin x)); [lra | rewrite sin_0; ring | intros; auto_derive; [easy | ring] |].
      intros. apply Rmult_lt_0_compat, sin_gt_0; lra. }
    assert (0 < x * cos x) by nra. assert (Square : x * cos x * (x * cos x) <= sin x * sin x) by nra. rewrite sin_square in Square.
    apply (Rmult_le_compat_l (cos x ^ n)) in Square; [simpl; lra | left; now apply pow_lt].
Qed.

Lemma basel_remainder n :
  sum_f_R0 (fun i => 1 / (1 + INR i) ^ 2) n = PI ^ 2 / 6 - 2 * (weighted (2 * S n) / wallis (2 * S n)).
Proof.
  assert (Step : forall m, weighted (2 * S m) / wallis (2 * S m) = weighted (2 * m) / wallis (2 * m) - 1 / (1 + INR m) ^ 2 / 2).
  { intro m. rewrite double_succ. generalize (weighted_step (2 * m)) (wallis_positive (2 * m)) (pos_INR m). rewrite wallis_step, INR_double.
    intros Parts ? ?. set (w := wallis _) in *. set (x := INR m) in *.
    replace (weighted (S _)) with (((2 * x + 2) * (2 * x + 1) * weighted (2 * m) - 2 * ((2 * x + 1) / (2 * x + 2) * w)) / (2 * x + 2) ^ 2);
      [field; lra |]. apply (Rmult_eq_reg_r ((2 * x + 2) ^ 2)); [| nra]. unfold Rdiv at 1. rewrite Rmult_assoc, Rinv_l by nra. lra. }
  induction n as [| n Before]; cbn [sum_f_R0]; rewrite Step; [| rewrite Before; lra].
  simpl Nat.mul. rewrite weighted_0, wallis_0. simpl. field. apply PI_neq0.
Qed.

Theorem basel : Un_cv (sum_f_R0 (fun i => 1 / (1 + INR i) ^ 2)) (PI ^ 2 / 6).
Proof.
  intros eps (start & Small & Count%lt_0_INR)%archimed_cor1. exists start. intros n Late%le_INR. rewrite basel_remainder, double_succ.
  generalize (weighted_small (2 * n)) (wallis_positive (S (S (2 * n)))).
  replace (wallis (2 * n)) with (wallis (S (S (2 * n))) * (1 + / (2 * INR n + 1))) by (rewrite wallis_step, INR_double; field; lra).
  set (w := wallis _). set (j := weighted _). intros Bounds Positive.
  assert (0 <= j / w <= / (2 * INR n + 1)) by (split; [apply Rle_div_r | apply Rle_div_l]; lra).
  assert (Inverse : / (2 * INR n + 1) <= / (2 * INR start)) by (apply Rinv_le_contravar; lra). rewrite Rinv_mult in Inverse.
  apply Rabs_def1; lra.
Qed.
