(* Written by `verify coq`, format 1. *)

(* The entries and table facts of the elementary functions, one section each. *)

From Coq Require Import Reals List Lra Lia.
From Bignums Require Import BigQ.
From Flocq Require Raux.
From Coquelicot Require Hierarchy ElemFct.
From Verify.Library Require Import Meaning Terms Entry.
Import Formulas.
Local Open Scope R_scope.

(** * Negation *)

Lemma neg_rule : chain_rule Ropp (fun _ => Op1 Neg) (fun _ => nil).
Proof. apply (smooth_rule _ (fun _ => - (1))); [intro; apply (derivable_pt_lim_opp id), derivable_pt_lim_id | intros; simpl; ring]. Qed.

Definition neg_entry := builtin_entry Opposite neg_rule None.

(** * exp *)

Lemma exp_rule : chain_rule exp (fun u => times (Op1 Exp u)) (fun _ => nil).
Proof. apply (smooth_rule _ _ _ derivable_pt_lim_exp). intros. apply times_ok. Qed.

Definition exp_entry := builtin_entry Exponential exp_rule None.

Lemma table_e : [ |- e = Exp 1 ].
Proof. now table_fact. Qed.
Lemma table_exp_zero : [ |- Exp 0 = 1 ].
Proof. table_fact. apply exp_0. Qed.
Lemma table_exp_positive : [ |- 0 < Exp a ].
Proof. table_fact. apply exp_pos. Qed.
Lemma table_exp_sum : [ |- Exp (a + b) = Exp a * Exp b ].
Proof. table_fact. apply exp_plus. Qed.
Lemma table_exp_multiple : [ |- Exp (b * a) = Exp a ^ b ].
Proof. table_fact. now rewrite power_positive, ln_exp by apply exp_pos. Qed.
Lemma table_exp_ln : [ 0 < a |- Exp (Ln a) = a ].
Proof. table_fact. apply exp_ln. Qed.
Lemma table_exp_monotone : [ a <= b |- Exp a <= Exp b ].
Proof. table_fact. apply Raux.exp_le. Qed.
Lemma table_exp_increasing : [ a < b |- Exp a < Exp b ].
Proof. table_fact. apply exp_increasing. Qed.
Lemma table_exp_tangent : [ |- 1 + a <= Exp a ].
Proof. table_fact. apply exp_ineq1_le. Qed.

(** * ln *)

Lemma argument_positive p closed u c : are_met p closed ((Fact Zero Less u, c) :: nil) -> implb closed c = true -> 0 < eval p u.
Proof. rewrite <- real_0. apply are_met_one. Qed.

Lemma ln_rule : chain_rule ln (fun u du => Op2 Div du u) (fun u => (Fact Zero Less u, true) :: nil).
Proof.
  split; [intros p u Met | intros p u du Met]; apply argument_positive, derivable_pt_lim_ln in Met; trivial.
  - apply derivable_continuous_pt. eexists. exact Met.
  - eexists. split; [exact Met | apply Rmult_comm].
Qed.

Definition ln_entry := builtin_entry Logarithm ln_rule None.

Lemma table_ln_one : [ |- Ln 1 = 0 ].
Proof. table_fact. apply ln_1. Qed.
Lemma table_ln_exp : [ |- Ln (Exp a) = a ].
Proof. table_fact. apply ln_exp. Qed.
Lemma table_ln_product : [ 0 < a; 0 < b |- Ln (a * b) = Ln a + Ln b ].
Proof. table_fact. apply ln_mult. Qed.
Lemma table_ln_quotient : [ 0 < a; 0 < b |- Ln (a / b) = Ln a - Ln b ].
Proof. table_fact. intros. unfold Rdiv. now rewrite ln_mult, ln_Rinv by auto using Rinv_0_lt_compat. Qed.
Lemma table_ln_power : [ 0 < a |- Ln (a ^ b) = b * Ln a ].
Proof. table_fact. intro. now rewrite power_positive, ln_exp. Qed.
Lemma table_ln_sqrt : [ 0 < a |- Ln (Sqrt a) = Ln a / 2 ].
Proof. table_fact. intro. rewrite <- Rpower_sqrt, ln_Rpower; lra. Qed.
Lemma table_ln_monotone : [ 0 < a; a <= b |- Ln a <= Ln b ].
Proof. table_fact. intros ? [| ->]; auto using ln_increasing with real. Qed.
Lemma table_ln_increasing : [ 0 < a; a < b |- Ln a < Ln b ].
Proof. table_fact. apply ln_increasing. Qed.
Lemma table_ln_tangent : [ 0 < a |- Ln a <= a - 1 ].
Proof. table_fact. intro. generalize (exp_ineq1_le (ln x)). rewrite exp_ln; lra. Qed.

(** * log2 and log10, which the kernel writes with ln before it takes a derivative *)

Lemma log_ok base (A : intervals) (i : A) x :
  encloses i x -> encloses (builtin Logarithm i / builtin Logarithm (integer base))%I (ln x / ln (IZR base)).
Proof. intro. by_shape. Qed.

Definition log_entry base : entry (fun x => ln x / ln (IZR base)) :=
  let range A := Enclosing (log_ok base A) in Entry range (flat_expansion range) (no_rule _) None.

Lemma table_log2 : [ |- Log2 a = Ln a / Ln 2 ].
Proof. now table_fact. Qed.
Lemma table_log10 : [ |- Log10 a = Ln a / Ln 10 ].
Proof. now table_fact. Qed.

(** * sqrt, which is continuous everywhere *)

Lemma sqrt_rule :
  chain_rule sqrt (fun u du => Op2 Div du (Op2 Mul Two (Op1 Sqrt u))) (fun u => (Fact Zero Less u, false) :: nil).
Proof.
  split; [intros; apply Hierarchy.continuity_pt_filterlim, ElemFct.continuous_sqrt |].
  intros p u du Positive%argument_positive; [| easy]. eexists. split; [now apply derivable_pt_lim_sqrt |].
  cbn [eval apply1 apply2]. rewrite real_of_Z. apply Rmult_comm.
Qed.

Definition sqrt_entry := builtin_entry Root sqrt_rule None.

Lemma table_sqrt_nonnegative : [ |- 0 <= Sqrt a ].
Proof. table_fact. apply sqrt_pos. Qed.
Lemma table_sqrt_positive : [ 0 < a |- 0 < Sqrt a ].
Proof. table_fact. apply sqrt_lt_R0. Qed.
Lemma table_sqrt_squared : [ 0 <= a |- Sqrt a ^ 2 = a ].
Proof. table_fact. rewrite power_two. apply sqrt_sqrt. Qed.
Lemma table_sqrt_value : [ 0 <= b; b ^ 2 = a |- Sqrt a = b ].
Proof. table_fact. rewrite power_two. intros ? <-. now apply sqrt_square. Qed.
Lemma table_sqrt_exp : [ |- Sqrt (Exp a) = Exp (a / 2) ].
Proof. table_fact. rewrite <- Rpower_sqrt by apply exp_pos. unfold Rpower. rewrite ln_exp. f_equal. lra. Qed.
Lemma table_square_monotone : [ 0 <= b; a ^ 2 <= b ^ 2 |- a <= b ].
Proof. table_fact. rewrite !power_two. nra. Qed.
Lemma table_square_increasing : [ 0 <= b; a ^ 2 < b ^ 2 |- a < b ].
Proof. table_fact. rewrite !power_two. nra. Qed.

(** * Powers. As arithmetic, their derivative is in Calculus.v and their enclosure in Enclosure.v. *)

Lemma power_opposite x n : power x (IZR n) = powerRZ (-1) n * power (- x) (IZR n).
Proof. rewrite !power_integer, <- powerRZ_mult. f_equal. ring. Qed.

Lemma minus_one_even n : powerRZ (-1) (n + n) = 1.
Proof. rewrite powerRZ_add, <- powerRZ_mult by lra. replace (-1 * -1) with 1 by ring. apply powerRZ_R1. Qed.

Lemma power_of_zero y : 0 < y -> power 0 y = 0.
Proof.
  intro H. unfold power. destruct Rlt_dec; [lra |]. destruct Req_EM_T as [E |]; [| easy].
  rewrite E in H. apply lt_IZR in H. destruct Raux.Zfloor; try lia. apply pow_i. lia.
Qed.

Lemma table_power_exp : [ 0 < a |- a ^ b = Exp (b * Ln a) ].
Proof. table_fact. apply power_positive. Qed.
Lemma table_power_half : [ 0 <= a |- a ^ half = Sqrt a ].
Proof. table_fact. intros [| <-]; [now rewrite power_positive, <- Rpower_sqrt | rewrite power_of_zero, sqrt_0; lra]. Qed.
Lemma table_power_of_zero : [ 0 < a |- 0 ^ a = 0 ].
Proof. table_fact. apply power_of_zero. Qed.
Lemma table_power_step : [ b integral; 0 <= b |- a ^ (b + 1) = a * a ^ b ].
Proof.
  table_fact. intros [n ->] ?%le_IZR. rewrite <- plus_IZR, !power_integer, <- (Z2Nat.id n), Z.add_1_r, <- Nat2Z.inj_succ by easy.
  now rewrite <- !pow_powerRZ.
Qed.
Lemma table_power_even : [ b / 2 integral |- a ^ b = Neg a ^ b ].
Proof.
  table_fact. intros [n]. replace y with (IZR (n + n)) by (rewrite plus_IZR; lra).
  rewrite power_opposite, minus_one_even. ring.
Qed.
Lemma table_power_odd : [ (b - 1) / 2 integral |- a ^ b = Neg (Neg a ^ b) ].
Proof.
  table_fact. intros [n]. replace y with (IZR (n + n + 1)) by (rewrite !plus_IZR; lra).
  rewrite power_opposite, powerRZ_add, minus_one_even by lra. simpl. ring.
Qed.
Lemma table_power_defined_positive : [ 0 < a |- a has_power b ].
Proof. table_fact. now left. Qed.
Lemma table_power_defined_nonnegative : [ 0 <= a; 0 <= b |- a has_power b ].
Proof. table_fact. unfold power_defined. intros [|]; auto. Qed.
Lemma table_power_defined_natural : [ b integral; 0 <= b |- a has_power b ].
Proof. table_fact. unfold power_defined. destruct (Rtotal_order x 0) as [| [|]]; auto. Qed.
Lemma table_power_defined_integer : [ b integral; a <> 0 |- a has_power b ].
Proof. table_fact. unfold power_defined. destruct (Rtotal_order x 0) as [| [|]]; tauto. Qed.
Lemma table_power_undefined_zero : [ a = 0; b < 0 |- a lacks_power b ].
Proof. table_fact. intros ? ? [| [[] | []]]; lra. Qed.
Lemma table_power_undefined_negative : [ a < 0; Floor b < b |- a lacks_power b ].
Proof. table_fact. unfold floor. intros ? H [| [[] | [_ [n ->]]]]; rewrite ?Raux.Zfloor_IZR in H; lra. Qed.

(** * abs *)

Definition abs_entry := builtin_entry Absolute (no_rule _) None.

Lemma table_abs_nonnegative : [ 0 <= a |- Abs a = a ].
Proof. table_fact. apply Rabs_pos_eq. Qed.
Lemma table_abs_nonpositive : [ a <= 0 |- Abs a = Neg a ].
Proof. table_fact. apply Rabs_left1. Qed.

(** * min and max *)

Definition min_on {A : intervals} (i j : A) := meet (join i j) (meet (below i) (below j)).
Definition max_on {A : intervals} (i j : A) := meet (join i j) (meet (above i) (above j)).

Lemma min_on_ok (A : intervals) (i j : A) x y : encloses i x -> encloses j y -> encloses (min_on i j) (Rmin x y).
Proof. intros. unfold min_on. by_shape; [apply join_ok, Rmin_case; auto | ..]; eauto using below_ok, Rmin_l, Rmin_r. Qed.
Lemma max_on_ok (A : intervals) (i j : A) x y : encloses i x -> encloses j y -> encloses (max_on i j) (Rmax x y).
Proof. intros. unfold max_on. by_shape; [apply join_ok, Rmax_case; auto | ..]; eauto using above_ok, Rmax_l, Rmax_r. Qed.

Lemma table_min_left : [ a <= b |- Min {a, b} = a ].
Proof. table_fact. apply Rmin_left. Qed.
Lemma table_min_right : [ b <= a |- Min {a, b} = b ].
Proof. table_fact. apply Rmin_right. Qed.
Lemma table_max_left : [ b <= a |- Max {a, b} = a ].
Proof. table_fact. apply Rmax_left. Qed.
Lemma table_max_right : [ a <= b |- Max {a, b} = b ].
Proof. table_fact. apply Rmax_right. Qed.

(** * Integers, ceil and floor *)

Lemma ceil_whole x : is_integer (ceil x).
Proof. now eexists. Qed.
Lemma floor_whole x : is_integer (floor x).
Proof. now eexists. Qed.

Definition ceil_entry := builtin_entry RoundedUp (no_rule _) (Some ceil_whole).
Definition floor_entry := builtin_entry RoundedDown (no_rule _) (Some floor_whole).

Lemma table_integer_gap : [ a integral; 0 < a |- 1 <= a ].
Proof. table_fact. intros [n ->] H%lt_IZR. apply IZR_le. lia. Qed.
Lemma table_ceil_lower : [ |- a <= Ceil a ].
Proof. table_fact. apply Raux.Zceil_ub. Qed.
Lemma table_ceil_upper : [ |- Ceil a < a + 1 ].
Proof. table_fact. apply Raux.Zceil_lb. Qed.
Lemma table_ceil_value : [ b integral; b - 1 < a; a <= b |- Ceil a = b ].
Proof. table_fact. intros [n ->] ? ?. apply (f_equal IZR), Raux.Zceil_imp. now rewrite minus_IZR. Qed.
Lemma table_floor_lower : [ |- a - 1 < Floor a ].
Proof. table_fact. unfold floor. generalize (Raux.Zfloor_ub x). lra. Qed.
Lemma table_floor_upper : [ |- Floor a <= a ].
Proof. table_fact. apply Raux.Zfloor_lb. Qed.
Lemma table_floor_value : [ b integral; b <= a; a < b + 1 |- Floor a = b ].
Proof. table_fact. intros [n ->] ? ?. apply (f_equal IZR), Raux.Zfloor_imp. now rewrite plus_IZR. Qed.
