(* Written by `verify coq`, format 1. *)

(* The entry for erfc. Its analysis is in Gauss.v. *)

From Coq Require Import Reals List Lra Lia.
From Bignums Require Import BigQ.
From Coquelicot Require Derive.
From Verify.Library Require Import Meaning Gauss Terms Entry Taylor.
Local Open Scope R_scope.

(** * Table facts *)

Section Facts.
Import Formulas.

Lemma table_erfc_zero : [ |- Erfc 0 = 1 ].
Proof. table_fact. apply erfc_0. Qed.
Lemma table_erfc_positive : [ |- 0 < Erfc a ].
Proof. table_fact. apply erfc_positive. Qed.
Lemma table_erfc_reflection : [ |- Erfc (Neg a) = 2 - Erfc a ].
Proof. table_fact. apply erfc_opposite. Qed.
Lemma table_erfc_decay : [ 0 < a |- Erfc a <= 1 / a ].
Proof. table_fact. apply erfc_decay. Qed.

End Facts.

(** * Derivative *)

Lemma erfc_rule : chain_rule erfc
  (fun u => times (Op2 Div (Op2 Mul (Num (of_Z (-2))) (Op1 Exp (Op1 Neg (Op2 Pow u Two)))) (Op1 Sqrt (Op0 Pi)))) (fun _ => nil).
Proof.
  eapply smooth_rule; [intro; apply Derive.is_derive_Reals, erfc_derivative |].
  intros. rewrite times_ok. cbn [eval apply0 apply1 apply2]. rewrite !real_of_Z, power_integer.
  unfold height, bell, Rdiv. simpl. ring.
Qed.

(** * Enclosure *)

(* How many steps give about `bits` bits, where x^2 is about `size`. A poor guess only widens the enclosure. *)
Section Effort.
Local Open Scope Z_scope.

(* After n terms the series is off by about (e * size / n)^n, and e^4 is about 55. *)
Fixpoint series_length tries bits size n := match tries with
  | O => n
  | S tries => if 4 * bits <=? n * Z.log2 (n ^ 4 / (55 * size ^ 4)) then n else series_length tries bits size (n + n / 8 + 1)
  end.

Definition fraction_length bits size := bits * bits / (14 * size) + bits / (2 + Z.log2 (1 + size / bits)) + 4.
End Effort.

Section Enclosure.
Context {A : intervals}.
Implicit Types i j : A.

Definition square i := let j := builtin Absolute i in (j * j)%I.
Definition bell_on i := builtin Exponential (builtin Opposite (square i)).
Definition times_height i := (integer 2 / builtin Root (pi tt) * i)%I.
Definition from_to low high : A := meet (above (integer low)) (below (integer high)).
Definition linear slope n offset : A := integer (slope * Z.of_nat n + offset).

Lemma square_ok i x : encloses i x -> encloses (square i) (x ^ 2).
Proof. intro. rewrite <- pow2_abs. simpl. rewrite Rmult_1_r. unfold square. by_shape. Qed.
Lemma bell_on_ok i x : encloses i x -> encloses (bell_on i) (bell x).
Proof. intro. unfold bell_on, bell. by_shape. now apply square_ok. Qed.
Lemma times_height_ok i x : encloses i x -> encloses (times_height i) (height * x).
Proof. intro. unfold times_height, height. by_shape. Qed.
Lemma from_to_ok low high x : IZR low <= x <= IZR high -> encloses (from_to low high) x.
Proof. intros []. apply meet_ok; eauto using above_ok, below_ok, integer_ok. Qed.
Lemma linear_ok slope n offset x : x = IZR slope * INR n + IZR offset -> encloses (linear slope n offset) x.
Proof. intros ->. rewrite INR_IZR_INZ, <- mult_IZR, <- plus_IZR. apply integer_ok. Qed.

(* Both recurrences run backward, and shrink the crude bound from which they start. *)
Fixpoint moments (curve twice_square : A) steps n := match steps with
  | O => from_to 0 1
  | S steps => ((curve + twice_square * moments curve twice_square steps (S n)) / linear 2 n 1)%I
  end.

Lemma moments_ok i j x steps : encloses i (bell x) -> encloses j (2 * x ^ 2) -> forall n, encloses (moments i j steps n) (moment x n).
Proof.
  intros ? ?. induction steps; intro n; [apply from_to_ok, moment_range |].
  rewrite moment_recurrence. cbn [moments]. by_shape. now apply linear_ok.
Qed.

Fixpoint ratios (twice : A) steps n := match steps with
  | O => above (integer 0)
  | S steps => (integer 1 / (twice + linear 2 n 2 * ratios twice steps (S n)))%I
  end.

Lemma ratios_ok i x steps : encloses i (2 * x) -> forall n, encloses (ratios i steps n) (ratio x n).
Proof.
  intro. induction steps; intro n; [eapply above_ok; [apply integer_ok | left; apply ratio_positive] |].
  rewrite ratio_recurrence. cbn [ratios]. by_shape. now apply linear_ok.
Qed.

Definition size_of i most :=
  if surely_positive (square i - integer most)%I then most else Z.max 1 (Z.min most (nearby_integer (square i) + 1)).

Definition by_series i :=
  let steps := Z.to_nat (series_length 100 (precision A) (size_of i (precision A)) 4) in
  (integer 1 - times_height (i * moments (bell_on i) (integer 2 * square i) steps 0))%I.

Definition by_fraction i :=
  let steps := Z.to_nat (fraction_length (precision A) (size_of i (2 ^ 40))) in
  (times_height (bell_on i) * ratios (integer 2 * i) steps 0)%I.

Lemma by_series_ok i x : encloses i x -> encloses (by_series i) (erfc x).
Proof.
  intro. rewrite erfc_by_moment. unfold by_series. by_shape. apply times_height_ok. by_shape.
  apply moments_ok; by_shape; auto using bell_on_ok, square_ok.
Qed.

Lemma by_fraction_ok i x : encloses i x -> encloses (by_fraction i) (erfc x).
Proof. intro. rewrite erfc_by_ratio. unfold by_fraction. by_shape; [now apply times_height_ok, bell_on_ok | apply ratios_ok; by_shape]. Qed.

(* Tight on a narrow interval. The series loses 1.44 x^2 bits to cancellation, so it stops at a fifth of them. *)
Definition erfc_near i :=
  if surely_positive (integer 8 * square i - integer (precision A))%I then
    if surely_positive i then by_fraction i else (integer 2 - by_fraction (builtin Opposite i))%I
  else by_series i.

Lemma erfc_near_ok i x : encloses i x -> encloses (erfc_near i) (erfc x).
Proof.
  intro. unfold erfc_near. repeat destruct surely_positive; auto using by_series_ok, by_fraction_ok.
  replace (erfc x) with (2 - erfc (- x)) by (rewrite erfc_opposite; ring). by_shape. apply by_fraction_ok. by_shape.
Qed.

Lemma erfc_bounded x : encloses (from_to 0 2) (erfc x).
Proof. apply from_to_ok. split; left; [apply erfc_positive | apply erfc_below_2]. Qed.

Definition erfc_on i := meet (from_to 0 2) (meet (above (erfc_near (high_end i))) (below (erfc_near (low_end i)))).

Lemma erfc_on_ok i x : encloses i x -> encloses (erfc_on i) (erfc x).
Proof.
  intro Inside. destruct (low_end_ok _ _ _ Inside) as (low & ? & ?), (high_end_ok _ _ _ Inside) as (high & ? & ?).
  apply meet_ok; [apply erfc_bounded | apply meet_ok; [eapply above_ok | eapply below_ok]];
    solve [apply erfc_near_ok; eassumption | now apply erfc_decreasing].
Qed.

(** * Taylor model *)

(* The coefficients up to degree n + 1 on the interval i, where erfc itself lies in j. *)
Fixpoint coefficients i j n : nat -> A := match n with
  | O => update (update (fun _ => anything) 0 j) 1 (builtin Opposite (times_height (bell_on i)))
  | S k => let known := coefficients i j k in
      update known (S n) (integer (-2) * (i * known n + linear 1 k 0 / linear 1 k 1 * known k) / linear 1 k 2)%I
  end.

Lemma coefficients_ok i j x n : encloses i x -> encloses j (erfc x) -> forall k, encloses (coefficients i j n k) (erfc_coefficient k x).
Proof.
  intros ? ?. induction n; intro k; cbn [coefficients]; unfold update.
  - destruct k as [| [|]]; simpl; [easy | by_shape; now apply times_height_ok, bell_on_ok | apply anything_ok].
  - destruct (Nat.eqb_spec k (S (S n))) as [-> |]; [| easy]. rewrite erfc_coefficient_step. by_shape; apply linear_ok; ring.
Qed.

Definition erfc_model (M : models A) :=
  composed M (fun i => coefficients i (erfc_near i) (model_degree M)) (fun i => coefficients i (from_to 0 2) (model_degree M)).

Lemma erfc_model_ok (M : models A) r t x : follows r t x -> follows r (erfc_model M t) (erfc x).
Proof.
  apply (composed_ok M erfc_coefficient); intros.
  - intro. apply erfc_coefficient_slope.
  - now apply coefficients_ok, erfc_near_ok.
  - now apply coefficients_ok, erfc_bounded.
Qed.

End Enclosure.

Definition erfc_entry : entry erfc :=
  Entry (fun A => Enclosing (@erfc_on_ok A)) (fun A M => Expanding (erfc_model_ok M)) erfc_rule None.
