(* Written by `verify coq`, format 1. *)

(* The analysis of erfc: the Gaussian integral, bounds, and three expansions. It needs only Coquelicot. *)

From Coq Require Import Reals Lra Lia Psatz.
From Coquelicot Require Import Coquelicot.
From Verify.Library Require Import Meaning.
Local Open Scope R_scope.

(** * Functions that have a derivative everywhere *)

Lemma smooth_continuous (f : R -> R) x : ex_derive f x -> continuous f x.
Proof. apply (ex_derive_continuous f). Qed.

Lemma smooth_integrable (f : R -> R) a b : (forall x, ex_derive f x) -> ex_RInt f a b.
Proof. intro Smooth. apply (ex_RInt_continuous f). intros. apply smooth_continuous, Smooth. Qed.

Lemma strict_mean_value (f df : R -> R) a b : (forall x, is_derive f x (df x)) -> a < b ->
  exists c, f b - f a = df c * (b - a) /\ a < c < b.
Proof. intros Slope Order. apply MVT_cor2; [easy |]. intros. apply is_derive_Reals, Slope. Qed.

Lemma flat_is_constant (f : R -> R) a b : (forall x, is_derive f x 0) -> f a = f b.
Proof.
  intro Flat. destruct (Rtotal_order a b) as [Order | [-> | Order]]; trivial;
    destruct (strict_mean_value f _ _ _ Flat Order) as (c & Same & _); lra.
Qed.

Lemma integral_by_antiderivative (f df : R -> R) a b :
  (forall x, is_derive f x (df x)) -> (forall x, ex_derive df x) -> RInt df a b = f b - f a :> R.
Proof. intros. apply is_RInt_unique, (is_RInt_derive f df); auto using smooth_continuous. Qed.

Lemma slope_equals (f : R -> R) x (a b : R) : is_derive f x a -> a = b -> is_derive f x b.
Proof. now intros ? <-. Qed.

(* Does what auto_derive leaves about a function whose derivative is `known`. *)
Ltac with_slope known := lazymatch type of known with forall x, is_derive ?f x _ =>
  lazymatch goal with
  | |- ex_derive (fun x => f x) _ => eexists; exact (known _)
  | |- context [Derive (fun x => f x) ?y] => rewrite (is_derive_unique (fun x : R => f x) y _ (known y))
  end end.

(** * The area under the bell curve *)

Definition bell t := exp (- t ^ 2).
Definition area x : R := RInt bell 0 x.

Lemma bell_positive x : 0 < bell x.
Proof. apply exp_pos. Qed.

Lemma bell_derivative x : is_derive bell x (-2 * x * bell x).
Proof. unfold bell. auto_derive; [easy | simpl; ring]. Qed.

Lemma area_derivative x : is_derive area x (bell x).
Proof.
  assert (Smooth : forall t, ex_derive bell t) by (eexists; apply bell_derivative).
  apply (is_derive_RInt bell area 0); [| apply smooth_continuous, Smooth].
  apply filter_forall. intro. apply (RInt_correct bell), smooth_integrable, Smooth.
Qed.

Lemma area_0 : area 0 = 0.
Proof. unfold area. now rewrite RInt_point. Qed.

Lemma area_rescaled k x : RInt (fun t => k * (x * bell (x * t))) 0 1 = k * area x :> R.
Proof.
  rewrite (integral_by_antiderivative (fun t => k * area (x * t))).
  - rewrite Rmult_1_r, Rmult_0_r, area_0. ring.
  - intro t. auto_derive; with_slope area_derivative. ring.
  - intro t. unfold bell. now auto_derive.
Qed.

(** * The Gaussian integral

   area x ^ 2 + shortfall x has derivative 0, and is PI / 4 at 0. The shortfall vanishes as x grows. *)

Definition shortfall_density x t := exp (- (x * x * (1 + t * t))) / (1 + t * t).
Definition shortfall x : R := RInt (shortfall_density x) 0 1.

Lemma density_smooth x t : ex_derive (shortfall_density x) t.
Proof. unfold shortfall_density. auto_derive. nra. Qed.

Lemma density_derivative x t : is_derive (fun u => shortfall_density u t) x (-2 * x * exp (- (x * x * (1 + t * t)))).
Proof. unfold shortfall_density. auto_derive; [easy |]. field. nra. Qed.

Lemma shortfall_derivative x : is_derive shortfall x (-2 * bell x * area x).
Proof.
  unfold shortfall. eapply slope_equals; [apply (is_derive_RInt_param shortfall_density 0 1 x) |].
  - apply filter_forall. intros y t _. eexists. apply density_derivative.
  - intros t _. apply continuity_2d_pt_ext with (fun u v => -2 * u * exp (- (u * u * (1 + v * v)))).
    { intros. symmetry. apply is_derive_unique, density_derivative. }
    apply continuity_2d_pt_mult;
      [| apply (continuity_1d_2d_pt_comp exp); [apply derivable_continuous_pt, derivable_pt_exp | apply continuity_2d_pt_opp]];
      repeat first [ apply continuity_2d_pt_id1 | apply continuity_2d_pt_id2 | apply continuity_2d_pt_const
                   | apply continuity_2d_pt_mult | apply continuity_2d_pt_plus ].
  - apply filter_forall. intro. apply smooth_integrable, density_smooth.
  - rewrite <- area_rescaled. apply RInt_ext. intros t _. erewrite is_derive_unique by apply density_derivative. unfold bell.
    replace (- (x * x * (1 + t * t))) with (- x ^ 2 + - (x * t) ^ 2) by ring. rewrite exp_plus. simpl. ring.
Qed.

Lemma shortfall_0 : shortfall 0 = PI / 4.
Proof.
  unfold shortfall. rewrite (integral_by_antiderivative atan); [rewrite atan_1, atan_0; ring | | apply density_smooth].
  intro t. unfold shortfall_density. rewrite !Rmult_0_l, Ropp_0, exp_0. auto_derive; [easy |]. field. nra.
Qed.

Theorem gaussian_integral x : area x * area x + shortfall x = PI / 4.
Proof.
  rewrite (flat_is_constant (fun x => area x * area x + shortfall x) x 0); [rewrite area_0, shortfall_0; ring |].
  intro y. auto_derive; [repeat split; with_slope area_derivative || with_slope shortfall_derivative |].
  with_slope area_derivative. with_slope shortfall_derivative. ring.
Qed.

Lemma shortfall_positive x : 0 < shortfall x.
Proof.
  unfold shortfall. apply RInt_gt_0; [lra | | intros; apply smooth_continuous, density_smooth].
  intros t _. apply Rdiv_lt_0_compat; [apply exp_pos | nra].
Qed.

Lemma shortfall_small x : shortfall x <= bell x * (PI / 4).
Proof.
  assert (Integrable := fun x => smooth_integrable _ 0 1 (density_smooth x)).
  rewrite <- shortfall_0. unfold shortfall. change (bell x * ?integral) with (scal (bell x) integral).
  rewrite <- (RInt_scal (shortfall_density 0)) by easy.
  apply RInt_le; [lra | easy | now apply (ex_RInt_scal (shortfall_density 0)) |].
  intros t _. change (scal ?a ?b) with (a * b). unfold shortfall_density, bell, Rdiv. rewrite <- (Rmult_assoc (exp _)), <- exp_plus.
  apply Rmult_le_compat_r; [left; apply Rinv_0_lt_compat | apply Raux.exp_le]; nra.
Qed.

(** * erfc *)

Definition height := 2 / sqrt PI.

Lemma height_range : 0 < height <= 2.
Proof.
  assert (1 <= sqrt PI) by (rewrite <- sqrt_1; apply sqrt_le_1_alt; generalize PI2_1; lra).
  unfold height. split; [apply Rdiv_lt_0_compat | apply Rle_div_l]; lra.
Qed.

Lemma erfc_by_area x : erfc x = 1 - height * area x.
Proof. reflexivity. Qed.

Theorem erfc_0 : erfc 0 = 1.
Proof. rewrite erfc_by_area, area_0. ring. Qed.

Theorem erfc_derivative x : is_derive erfc x (- (height * bell x)).
Proof. change erfc with (fun x => 1 - height * area x). auto_derive; with_slope area_derivative. ring. Qed.

Theorem erfc_opposite x : erfc (- x) = 2 - erfc x.
Proof.
  enough (erfc (- x) + erfc x = erfc (- 0) + erfc 0) by (rewrite Ropp_0, erfc_0 in *; lra).
  apply (flat_is_constant (fun x => erfc (- x) + erfc x)). intro y.
  auto_derive; [repeat split |]; repeat with_slope erfc_derivative. unfold bell. replace ((- y) ^ 2) with (y ^ 2); ring.
Qed.

Theorem erfc_decreasing a b : a <= b -> erfc b <= erfc a.
Proof.
  intros [Order | ->]; [| lra]. destruct (strict_mean_value _ _ _ _ erfc_derivative Order) as (c & Change & _).
  generalize (Rmult_lt_0_compat _ _ (proj1 height_range) (bell_positive c)). nra.
Qed.

Lemma erfc_by_shortfall x : erfc x * (2 - erfc x) * (PI / 4) = shortfall x.
Proof.
  replace (shortfall x) with (PI / 4 - area x * area x) by (generalize (gaussian_integral x); lra).
  rewrite erfc_by_area. unfold height. generalize (sqrt_lt_R0 _ PI_RGT_0) (sqrt_sqrt PI (Rlt_le _ _ PI_RGT_0)).
  generalize (sqrt PI). intros root Positive <-. field. lra.
Qed.

Theorem erfc_positive x : 0 < erfc x.
Proof.
  enough (0 < erfc x * (2 - erfc x)) by nra. generalize (erfc_by_shortfall x) (shortfall_positive x) PI_RGT_0. nra.
Qed.

Theorem erfc_below_2 x : erfc x < 2.
Proof. generalize (erfc_positive (- x)). rewrite erfc_opposite. lra. Qed.

Theorem erfc_tail x : 0 <= x -> erfc x <= exp (- x ^ 2).
Proof.
  intros Below%erfc_decreasing. rewrite erfc_0 in Below. fold (bell x).
  assert (erfc x * (2 - erfc x) <= bell x) by (generalize (erfc_by_shortfall x) (shortfall_small x) PI_RGT_0; nra).
  generalize (erfc_positive x). nra.
Qed.

Lemma exp_opposite_small y : 0 <= y -> exp (- y) * (1 + y) <= 1.
Proof.
  intro. rewrite <- exp_0 at 2. replace 0 with (- y + y) by ring. rewrite exp_plus.
  apply Rmult_le_compat_l; [left; apply exp_pos | apply exp_ineq1_le].
Qed.

Theorem erfc_decay x : 0 < x -> erfc x <= 1 / x.
Proof.
  intro Positive. apply Rle_div_r; [easy |]. apply Rle_trans with (exp (- x ^ 2) * (1 + x ^ 2)); [| apply exp_opposite_small; nra].
  apply Rmult_le_compat; [left; apply erfc_positive | lra | apply erfc_tail; lra | nra].
Qed.

(** * A series, for small arguments

   Integration by parts gives each moment from the next. *)

Definition moment x n : R := RInt (fun t => t ^ (2 * n) * bell (x * t)) 0 1.

Lemma moment_integrable x n : ex_RInt (fun t => t ^ n * bell (x * t)) 0 1.
Proof. apply smooth_integrable. intro. unfold bell. now auto_derive. Qed.

Lemma moment_range x n : 0 <= moment x n <= 1.
Proof.
  assert (Range : forall t, 0 < t < 1 -> 0 <= t ^ (2 * n) * bell (x * t) <= 1).
  { intros t Inside. assert (0 <= t ^ (2 * n)) by (apply pow_le; lra).
    assert (t ^ (2 * n) <= 1) by (rewrite <- (pow1 (2 * n)); apply pow_incr; lra).
    assert (bell (x * t) <= 1) by (rewrite <- exp_0; apply Raux.exp_le; generalize (pow2_ge_0 (x * t)); lra).
    generalize (bell_positive (x * t)). nra. }
  unfold moment. split; [apply RInt_ge_0; [lra | apply moment_integrable | apply Range] |].
  apply Rle_trans with (RInt (fun _ => 1) 0 1).
  - apply RInt_le; [lra | apply moment_integrable | apply ex_RInt_const | apply Range].
  - rewrite RInt_const. change ((1 - 0) * 1 <= 1). lra.
Qed.

Lemma moment_recurrence x n : moment x n = (bell x + 2 * x ^ 2 * moment x (S n)) / (2 * INR n + 1).
Proof.
  enough (Parts : (2 * INR n + 1) * moment x n - 2 * x ^ 2 * moment x (S n) = bell x)
    by (rewrite <- Parts; field; generalize (pos_INR n); lra).
  assert (Each := fun k n => is_RInt_scal _ 0 1 k _ (RInt_correct _ _ _ (moment_integrable x (2 * n)))).
  etransitivity; [symmetry; exact (is_RInt_unique _ _ _ _ (is_RInt_minus _ _ _ _ _ _ (Each _ n) (Each _ (S n)))) |].
  rewrite (RInt_ext _ (fun t => ((2 * INR n + 1) - 2 * x ^ 2 * t ^ 2) * t ^ (2 * n) * bell (x * t))).
  2: { intros t _. replace (2 * S n)%nat with (2 + 2 * n)%nat by lia. rewrite pow_add.
       change (minus (scal ?a ?b) (scal ?c ?d)) with (a * b - c * d). simpl. ring. }
  replace (2 * INR n + 1) with (INR (S (2 * n))) by (rewrite S_INR, mult_INR; simpl; ring). generalize (2 * n)%nat. intro m.
  rewrite (integral_by_antiderivative (fun t => t ^ S m * bell (x * t))).
  - rewrite pow1, Rmult_1_r. simpl. ring.
  - intro t. auto_derive; with_slope bell_derivative. simpl. ring.
  - intro t. unfold bell. now auto_derive.
Qed.

Theorem erfc_by_moment x : erfc x = 1 - height * (x * moment x 0).
Proof.
  rewrite erfc_by_area, <- (Rmult_1_l (area x)), <- area_rescaled. do 2 f_equal.
  etransitivity; [| exact (RInt_scal _ _ _ x (moment_integrable x 0))].
  apply RInt_ext. intros t _. change (scal ?a ?b) with (a * b). simpl. ring.
Qed.

(** * Laplace's continued fraction, for large arguments

   Each `repeated` is the integral of the one before from x to infinity, so all are positive. Their recurrence
   gives each ratio of neighbours from the next. *)

Lemma two_step_induction (P : nat -> Prop) : P 0%nat -> P 1%nat -> (forall n, P n -> P (S n) -> P (S (S n))) -> forall n, P n.
Proof. intros ? ? ? n. enough (P n /\ P (S n)) by easy. induction n; intuition. Qed.

Fixpoint repeated n x := match n with
  | O => height * bell x
  | S m => match m with O => erfc x | S k => (repeated k x - 2 * x * repeated m x) / (2 * (INR k + 1)) end
  end.

Lemma repeated_step n x : repeated (S (S n)) x = (repeated n x - 2 * x * repeated (S n) x) / (2 * (INR n + 1)).
Proof. reflexivity. Qed.

Lemma repeated_derivative n : forall x, is_derive (repeated (S n)) x (- repeated n x).
Proof.
  induction n as [| | n Before Last] using two_step_induction; intro x; [apply erfc_derivative | |].
  - simpl. auto_derive; [repeat split; with_slope bell_derivative || with_slope erfc_derivative |].
    with_slope bell_derivative. with_slope erfc_derivative. field.
  - eapply is_derive_ext; [intro; symmetry; apply repeated_step |]. assert (Step := repeated_step n x).
    revert Before Last Step. rewrite S_INR. generalize (repeated (S (S n))) (repeated (S n)). intros last before Before Last Step.
    auto_derive; [repeat split; with_slope Before || with_slope Last |].
    with_slope Before. with_slope Last. rewrite Step. field. generalize (pos_INR n). lra.
Qed.

Lemma repeated_small n x : 0 <= x -> Rabs (repeated n x) <= 2 * exp x ^ n * bell x.
Proof.
  intro Right. assert (Growth := exp_ineq1_le x). assert (Bell := bell_positive x).
  induction n as [| | n Before Last] using two_step_induction.
  - apply Rabs_le. generalize height_range. simpl. nra.
  - apply Rabs_le. generalize (erfc_positive x) (erfc_tail x Right). fold (bell x). simpl. nra.
  - rewrite repeated_step. apply Rabs_le_between in Before, Last. assert (Count := pos_INR n).
    assert (Size : 0 < 2 * exp x ^ n * bell x) by (generalize (pow_lt _ n (exp_pos x)); nra).
    replace (2 * exp x ^ S (S n) * bell x) with (exp x * (exp x * (2 * exp x ^ n * bell x))) by (simpl; ring).
    replace (2 * exp x ^ S n * bell x) with (exp x * (2 * exp x ^ n * bell x)) in Last by (simpl; ring).
    set (size := 2 * exp x ^ n * bell x) in *. assert (size <= exp x * size) by nra. set (next := exp x * size) in *.
    assert ((1 + x) * next <= exp x * next) by nra. assert (0 <= exp x * next * INR n) by (apply Rmult_le_pos; nra).
    apply Rabs_le. split; [apply Rle_div_r | apply Rle_div_l]; nra.
Qed.

Lemma repeated_vanishes n x margin : 0 < margin -> exists y, x < y /\ - margin < repeated n y.
Proof.
  intro Margin. assert (Far : 0 < 2 / margin) by (apply Rdiv_lt_0_compat; lra).
  set (y := Rabs x + INR n + 1 + 2 / margin). exists y.
  assert (x < y /\ INR n + 1 <= y /\ 2 / margin < y) as (Beyond & Large & Enough%Rlt_div_l)
    by (easy || (generalize (Rle_abs x) (Rabs_pos x) (pos_INR n); unfold y; lra)); [| easy].
  clearbody y. assert (Right : 0 <= y) by (generalize (pos_INR n); lra). split; [easy |].
  assert (exp y ^ n * bell y <= exp (- y)).
  { rewrite <- Rpower_pow by apply exp_pos. unfold Rpower, bell. rewrite ln_exp, <- exp_plus. apply Raux.exp_le. nra. }
  assert (2 * exp (- y) < margin) by (generalize (exp_opposite_small y Right) (exp_pos (- y)); nra).
  generalize (repeated_small n y Right). rewrite Rabs_le_between. lra.
Qed.

Lemma repeated_positive n : forall x, 0 < repeated n x.
Proof.
  induction n as [| n Positive]; intro x; [apply Rmult_lt_0_compat; [apply height_range | apply bell_positive] |].
  assert (Falls : forall a b, a < b -> repeated (S n) b < repeated (S n) a).
  { intros a b Order. destruct (strict_mean_value _ _ _ _ (repeated_derivative n) Order) as (c & Change & _).
    generalize (Positive c). nra. }
  apply Rnot_le_lt. intro Below. assert (repeated (S n) (x + 1) < repeated (S n) x) by (apply Falls; lra).
  destruct (repeated_vanishes (S n) (x + 1) (- repeated (S n) (x + 1))) as (y & Lower%Falls & Above); lra.
Qed.

Definition ratio x n := repeated (S n) x / repeated n x.

Lemma ratio_positive x n : 0 < ratio x n.
Proof. apply Rdiv_lt_0_compat; apply repeated_positive. Qed.

Lemma ratio_recurrence x n : ratio x n = 1 / (2 * x + (2 * INR n + 2) * ratio x (S n)).
Proof.
  unfold ratio. rewrite repeated_step. generalize (repeated_positive n x) (repeated_positive (S n) x) (pos_INR n).
  generalize (repeated n x) (repeated (S n) x). intros. field. repeat split; nra.
Qed.

Theorem erfc_by_ratio x : erfc x = height * bell x * ratio x 0.
Proof. unfold ratio. simpl. generalize height_range (bell_positive x). intros. field. lra. Qed.

(** * Taylor's coefficients *)

(* Hermite's recurrence. *)
Fixpoint erfc_coefficient n x := match n with
  | O => erfc x
  | S m => match m with
      | O => - (height * bell x)
      | S k => -2 * (x * erfc_coefficient m x + INR k / (INR k + 1) * erfc_coefficient k x) / (INR k + 2)
      end
  end.

Lemma erfc_coefficient_step n x : erfc_coefficient (S (S n)) x =
  -2 * (x * erfc_coefficient (S n) x + INR n / (INR n + 1) * erfc_coefficient n x) / (INR n + 2).
Proof. reflexivity. Qed.

Lemma erfc_coefficient_slope n : forall x, is_derive (erfc_coefficient n) x ((INR n + 1) * erfc_coefficient (S n) x).
Proof.
  induction n as [| | n Before Last] using two_step_induction; intro x.
  - eapply slope_equals; [apply erfc_derivative | simpl; ring].
  - simpl. auto_derive; with_slope bell_derivative. field.
  - eapply is_derive_ext; [intro; symmetry; apply erfc_coefficient_step |]. rewrite (erfc_coefficient_step (S n)).
    revert Before Last. rewrite !S_INR. generalize (erfc_coefficient (S (S n))) (erfc_coefficient (S n)) (erfc_coefficient n).
    intros next last before Before Last. auto_derive; [repeat split; with_slope Before || with_slope Last |].
    with_slope Last. with_slope Before. field. generalize (pos_INR n). lra.
Qed.
