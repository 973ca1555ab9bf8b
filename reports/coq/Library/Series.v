(* Written by `verify coq`, format 1. *)

(* The primitive functions and the reciprocal of a Taylor model, from its sums and products alone. *)

From Coq Require Import Reals Lra Psatz.
From Coquelicot Require Import Coquelicot.
From Verify.Library Require Import Gauss Taylor.
From Verify.Library Require Entry.
Local Open Scope R_scope.

(** * Taylor coefficients *)

Fixpoint factorial n := match n with O => 1%Z | S k => (Z.of_nat n * factorial k)%Z end.

Definition exp_coefficient n x := exp x / IZR (factorial n).

(* Of a function f with f'' = -f. *)
Fixpoint wave {T} (opposite : T -> T) (f slope : T) n := match n with O => f | S k => wave opposite slope (opposite f) k end.
Definition wave_coefficient (f slope : R -> R) n x := wave Ropp (f x) (slope x) n / IZR (factorial n).

Definition ln_coefficient n x := match n with O => ln x | S _ => (-1 / x) ^ n / IZR (- Z.of_nat n) end.

Definition atan_coefficient n x := match n with
  | O => atan x
  | S _ => cos (atan x) ^ n * sin (IZR (Z.of_nat n) * (atan x + PI / 2)) / IZR (Z.of_nat n)
  end.

Lemma factorial_step n : IZR (factorial (S n)) = (INR n + 1) * IZR (factorial n).
Proof. cbn [factorial]. now rewrite mult_IZR, <- INR_IZR_INZ, S_INR. Qed.

Lemma factorial_positive n : 0 < IZR (factorial n).
Proof. induction n; [simpl; lra |]. rewrite factorial_step. generalize (pos_INR n). nra. Qed.

Lemma over_factorial_slope (f : R -> R) x (slope : R) n :
  is_derive f x slope -> is_derive (fun x => f x / IZR (factorial n)) x ((INR n + 1) * (slope / IZR (factorial (S n)))).
Proof.
  intro Slope. apply (is_derive_ext (fun x => / IZR (factorial n) * f x)); [intro; apply Rmult_comm |].
  eapply slope_equals; [apply is_derive_scal, Slope |]. rewrite factorial_step.
  generalize (factorial_positive n) (pos_INR n). intros. field. lra.
Qed.

Lemma exp_slopes x : has_slopes exp_coefficient x.
Proof. intro n. apply over_factorial_slope, is_derive_exp. Qed.

Lemma wave_slopes (f slope : R -> R) x : is_derive f x (slope x) -> is_derive slope x (- f x) -> has_slopes (wave_coefficient f slope) x.
Proof.
  intros First Second n. apply over_factorial_slope. revert f slope First Second.
  induction n as [| n Before]; intros f slope First Second; [easy |].
  apply (Before slope (fun x => - f x) Second). exact (is_derive_opp f x _ First).
Qed.

Lemma ln_slopes x : 0 < x -> has_slopes ln_coefficient x.
Proof.
  intros Positive n. unfold ln_coefficient. destruct n as [| n]; [auto_derive; [easy | simpl; field; lra] |].
  rewrite !opp_IZR, <- !INR_IZR_INZ. remember (S n) as m. auto_derive; [lra |].
  subst m. rewrite !S_INR. simpl. unfold Rdiv. generalize (pos_INR n). intro. field. lra.
Qed.

Lemma atan_slope x : is_derive atan x (cos (atan x) ^ 2).
Proof.
  eapply slope_equals; [apply is_derive_atan |]. assert (0 < 1 + x²) by (unfold Rsqr; nra).
  rewrite cos_atan. unfold Rdiv. now rewrite Rmult_1_l, pow_inv, pow2_sqrt by lra.
Qed.

Lemma atan_slopes x : has_slopes atan_coefficient x.
Proof.
  intro n. unfold atan_coefficient. destruct n as [| n].
  - eapply slope_equals; [apply atan_slope |]. simpl. rewrite Rmult_1_l, Rplus_comm with (r1 := atan x), <- cos_sin. field.
  - rewrite <- !INR_IZR_INZ. remember (S n) as m. eapply slope_equals.
    + apply (is_derive_comp (fun a => cos a ^ m * sin (INR m * (a + PI / 2)) / INR m)); [| apply atan_slope].
      auto_derive; [easy | reflexivity].
    + change (scal ?a ?b = ?c) with (a * b = c :> R). subst m. rewrite (S_INR (S n)), (Rmult_plus_distr_r _ 1 (_ + _)), !Rmult_1_l.
      rewrite (sin_plus (INR (S n) * _)), (sin_plus (atan x)), (cos_plus (atan x)), sin_PI2, cos_PI2, !S_INR.
      simpl. generalize (pos_INR n). intro. field. lra.
Qed.

(** * The same on intervals *)

Import Entry.

Section Models.
Context {A : intervals} (M : models A).

Fixpoint raised (i : A) n := match n with O => integer 1 | S k => (i * raised i k)%I end.

Lemma raised_ok i x n : encloses i x -> encloses (raised i n) (x ^ n).
Proof. intro. induction n; simpl; by_shape. Qed.

Definition exp_on (i : A) := let value := builtin Exponential i in fun n => (value / integer (factorial n))%I.
Definition wave_on (f slope : A) n := (wave (builtin Opposite) f slope n / integer (factorial n))%I.
Definition sin_on i := wave_on (builtin Sine i) (builtin Cosine i).
Definition cos_on i := wave_on (builtin Cosine i) (builtin Opposite (builtin Sine i)).
Definition ln_on (i : A) n := match n with
  | O => builtin Logarithm i
  | S _ => (raised (integer (-1) / i) n / integer (- Z.of_nat n))%I
  end.
Definition atan_on (i : A) :=
  let angle := builtin Arctangent i in let cosine := builtin Cosine angle in let turned := (angle + pi tt / integer 2)%I in
  fun n => match n with
  | O => angle
  | S _ => (raised cosine n * builtin Sine (integer (Z.of_nat n) * turned) / integer (Z.of_nat n))%I
  end.

Lemma wave_on_ok n i j x y : encloses i x -> encloses j y -> encloses (wave_on i j n) (wave Ropp x y n / IZR (factorial n)).
Proof.
  intros First Second. unfold wave_on. by_shape. revert i j x y First Second.
  induction n as [| n Before]; intros; [easy |]. apply Before; by_shape.
Qed.

(** * And on models *)

Definition by_series coefficients : M -> M := composed M coefficients coefficients.
Definition by_range f (t : M) : M := flat (builtin f (spread t)).

Lemma by_range_ok f r t x : follows r t x -> follows r (by_range f t) (primitive_value f x).
Proof. unfold by_range. eauto using flat_ok, builtin_ok, spread_ok. Qed.

Lemma exp_series_ok r t x : follows r t x -> follows r (by_series exp_on t) (exp x).
Proof.
  replace (exp x) with (exp_coefficient 0 x) by (unfold exp_coefficient; simpl; field).
  apply composed_ok; intros; [apply exp_slopes | ..]; unfold exp_on, exp_coefficient; by_shape.
Qed.

Lemma sin_series_ok r t x : follows r t x -> follows r (by_series sin_on t) (sin x).
Proof.
  replace (sin x) with (wave_coefficient sin cos 0 x) by (unfold wave_coefficient; simpl; field).
  apply composed_ok; intros; [apply wave_slopes; [apply is_derive_sin | apply is_derive_cos] | ..]; apply wave_on_ok; by_shape.
Qed.

Lemma cos_series_ok r t x : follows r t x -> follows r (by_series cos_on t) (cos x).
Proof.
  replace (cos x) with (wave_coefficient cos (fun x => - sin x) 0 x) by (unfold wave_coefficient; simpl; field).
  apply composed_ok; intros; [apply wave_slopes; auto_derive; easy || ring | ..]; apply wave_on_ok; by_shape.
Qed.

Lemma ln_series_ok r t x : surely_positive (spread t) = true -> follows r t x -> follows r (by_series ln_on t) (ln x).
Proof.
  intro. apply (composed_ok M ln_coefficient); [eauto using ln_slopes, surely_positive_ok | ..];
    intros i y [] ?; unfold ln_on, ln_coefficient; by_shape; apply raised_ok; by_shape.
Qed.

Lemma atan_series_ok r t x : follows r t x -> follows r (by_series atan_on t) (atan x).
Proof.
  apply (composed_ok M atan_coefficient); [auto using atan_slopes | ..];
    intros i y [] ?; unfold atan_on, atan_coefficient; by_shape; apply raised_ok; by_shape.
Qed.

Definition negated (t : M) := model_sub (flat (integer 0)) t.

Lemma negated_ok r t x : follows r t x -> follows r (negated t) (- x).
Proof. rewrite <- Rminus_0_l. intro. apply model_sub_ok; auto using flat_ok, integer_ok. Qed.

Definition primitive_series f (t : M) : M := match f with
  | Opposite => negated t
  | Exponential => by_series exp_on t | Sine => by_series sin_on t | Cosine => by_series cos_on t | Arctangent => by_series atan_on t
  | Logarithm => if surely_positive (spread t) then by_series ln_on t else by_range f t
  | Root => if surely_positive (spread t)
      then by_series exp_on (model_mul (by_series ln_on t) (flat (integer 1 / integer 2)%I)) else by_range f t
  | _ => by_range f t
  end.

Lemma primitive_series_ok r f t x : follows r t x -> follows r (primitive_series f t) (primitive_value f x).
Proof.
  intro Follows. destruct f; cbn [primitive_series]; try destruct surely_positive eqn:Positive; try (now apply by_range_ok);
    cbn [primitive_value]; auto using negated_ok, exp_series_ok, sin_series_ok, cos_series_ok, atan_series_ok, ln_series_ok.
  rewrite <- Rpower_sqrt by eauto using surely_positive_ok, spread_ok. unfold Rpower. replace (/ 2 * ln x) with (ln x * (1 / 2)) by field.
  apply exp_series_ok, model_mul_ok; [now apply ln_series_ok | apply flat_ok; by_shape].
Qed.

(* With 1/x = 1/c + (1 - x/c)/x, applied to its own right side. *)
Definition reciprocal_series (t : M) : M :=
  let i := spread t in let crude := flat (integer 1 / i)%I in
  if surely_positive (builtin Absolute i) then
    let first := flat (integer 1 / middle i)%I in let ratio := model_sub (flat (integer 1)) (model_mul t first) in
    Nat.iter (S (model_degree M)) (fun rest => model_add first (model_mul ratio rest)) crude
  else crude.

Lemma reciprocal_series_ok r t x : follows r t x -> follows r (reciprocal_series t) (1 / x).
Proof.
  intro Follows. assert (Inside := spread_ok _ _ _ _ _ Follows). unfold reciprocal_series.
  destruct surely_positive eqn:Positive; [| apply flat_ok; by_shape].
  assert (NotZero : forall y, encloses (spread t) y -> y <> 0).
  { intros y Within%(builtin_ok _ Absolute) ->. apply surely_positive_ok in Within; [| easy]. simpl in Within. rewrite Rabs_R0 in Within. lra. }
  destruct (middle_ok _ _ _ Inside) as (c & Within & Centre).
  induction (S (model_degree M)) as [| n Before]; [apply flat_ok; by_shape |].
  replace (1 / x) with (1 / c + (1 - x * (1 / c)) * (1 / x)) by (field; auto).
  apply model_add_ok; [| apply model_mul_ok; [apply model_sub_ok; [| apply model_mul_ok] |]]; trivial; apply flat_ok; by_shape.
Qed.

Fixpoint power_series (t : M) n : M := match n with
  | xH => t
  | xO k => let half := power_series t k in model_mul half half
  | xI k => let half := power_series t k in model_mul t (model_mul half half)
  end.

Lemma power_series_ok r t x n : follows r t x -> follows r (power_series t n) (x ^ Pos.to_nat n).
Proof.
  intro. induction n; rewrite ?Pos2Nat.inj_xI, ?Pos2Nat.inj_xO, ?pow_1; trivial;
    simpl; rewrite Nat.add_0_r, pow_add; auto using model_mul_ok.
Qed.

End Models.
