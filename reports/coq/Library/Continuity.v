(* Written by `verify coq`, format 1. *)

(* Where a term is continuous around a point (`continuity` in verify/kernel/calculus.py). *)

From Coq Require Import Reals List Lra Lia FunctionalExtensionality.
From Bignums Require Import BigQ.
From Verify.Library Require Import Meaning Ranges Terms Entry Table Calculus.
Import ListNotations.
Local Open Scope R_scope.

(** * Real functions *)

Lemma continuous_as f g t : continuity_pt f t -> (forall s, f s = g s) -> continuity_pt g t.
Proof. intros Continuous Same. revert Continuous. now apply continuous_like, around_all. Qed.

Lemma ln_continuous x : 0 < x -> continuity_pt ln x.
Proof. intro. apply derivable_continuous_pt. eexists. now apply derivable_pt_lim_ln. Qed.

Lemma extremes_continuous u v t : continuity_pt u t -> continuity_pt v t ->
  continuity_pt (fun s => Rmin (u s) (v s)) t /\ continuity_pt (fun s => Rmax (u s) (v s)) t.
Proof.
  intros U V. assert (Gap := continuity_pt_comp _ _ _ (continuity_pt_minus _ _ _ U V) (Rcontinuity_abs _)).
  assert (Sum := continuity_pt_plus _ _ _ U V).
  split; [apply (continuous_as _ _ _ (continuity_pt_scal _ (/ 2) _ (continuity_pt_minus _ _ _ Sum Gap)))
    | apply (continuous_as _ _ _ (continuity_pt_scal _ (/ 2) _ (continuity_pt_plus _ _ _ Sum Gap)))];
    intro s; unfold mult_real_fct, minus_fct, plus_fct, comp, Rmin, Rmax, Rabs; destruct Rle_dec, Rcase_abs; lra.
Qed.

Lemma power_continuous u v t : continuity_pt u t -> continuity_pt v t -> 0 < u t -> continuity_pt (fun s => power (u s) (v s)) t.
Proof.
  intros U V Positive. apply (continuous_like (comp exp (v * comp ln u)%F)).
  - apply (around_weaken _ _ _ (around_value _ _ _ U (around_positive _ Positive))). intros. symmetry. now apply power_positive.
  - apply continuity_pt_comp; [| apply derivable_continuous_pt, derivable_pt_exp]. auto using continuity_pt_mult, continuity_pt_comp, ln_continuous.
Qed.

Lemma integer_power_continuous n x : (0 <= n)%Z \/ x <> 0 -> continuity_pt (fun x => power x (IZR n)) x.
Proof.
  intro. apply (continuous_as (fun x => powerRZ x n)); [| intro; symmetry; apply power_integer].
  apply derivable_continuous_pt. eexists. now apply power_derivative.
Qed.

(* Under a fractional exponent the total power is 0 up to 0, and rises from there. *)
Lemma fixed_power_continuous y x : 0 <= y -> continuity_pt (fun x => power x y) x.
Proof.
  intro Exponent. destruct (Req_dec y (floor y)) as [Whole | Fraction].
  { rewrite Whole. apply integer_power_continuous. left. now apply Raux.Zfloor_lub. }
  assert (Flat : forall s, s <= 0 -> power s y = 0) by (intros; unfold power; destruct Rlt_dec; [lra | now destruct Req_EM_T]).
  destruct (Rtotal_order x 0) as [Negative | [-> | Positive]].
  - apply (continuous_like (fun _ => 0)); [| now apply continuity_pt_const]. exists (- x). split; [lra |]. intros. rewrite Flat; lra.
  - destruct Exponent as [Exponent | <-]; [| now rewrite floor_integer in Fraction].
    intros eps Margin. exists (exp (ln eps / y)). split; [apply exp_pos |]. intros s [_ Near].
    change (Rabs (s - 0) < exp (ln eps / y)) in Near. change (Rabs (power s y - power 0 y) < eps).
    rewrite (Flat 0), Rminus_0_r in * by lra. destruct (Rle_or_lt s 0); [now rewrite Flat, Rabs_R0 |].
    rewrite Rabs_pos_eq in Near by lra. apply ln_increasing in Near; [rewrite ln_exp in Near | easy].
    rewrite power_positive, Rabs_pos_eq, <- (exp_ln eps) by auto using exp_pos with real. apply exp_increasing.
    replace (ln eps) with (y * (ln eps / y)) by (field; lra). now apply Rmult_lt_compat_l.
  - apply (power_continuous id (fun _ => y)); [apply derivable_continuous_pt, derivable_pt_id | now apply continuity_pt_const | easy].
Qed.

Inductive smoothness := Everywhere | WherePositive | MayJump.

Definition smoothness_of f := match f with
  | Ln | Log2 | Log10 => WherePositive
  | Ceil | Floor | Factorial => MayJump
  | Neg | Sqrt | Exp | Abs | Erfc | Sin | Cos | Atan => Everywhere
  end.

Lemma smoothness_ok f x : match smoothness_of f with Everywhere => True | WherePositive => 0 < x | MayJump => False end ->
  continuity_pt (apply1 f) x.
Proof.
  generalize (is_continuous _ _ _ (chain_rule_of (entry_of f)) (fun _ => x) (Var 0)).
  destruct f; simpl; intros ByRule Condition; try (now apply ByRule); try easy.
  - apply ByRule. now intros ? ? [[= <- <-] | []].
  - now apply ln_continuous.
  - apply (continuity_pt_mult ln (fun _ => / ln 2)); [now apply ln_continuous | now apply continuity_pt_const].
  - apply (continuity_pt_mult ln (fun _ => / ln 10)); [now apply ln_continuous | now apply continuity_pt_const].
  - apply Rcontinuity_abs.
Qed.

(** * Terms *)

Section Term.
Variables (x : nat) (is_shown : fact -> bool).

Definition suits f u v := match f with
  | Add | Sub | Mul | Min | Max => true
  | Div => is_shown (Fact v Unequal Zero)
  | Pow => match integer_value v with
      | Some n => (0 <=? n)%Z ||| is_shown (Fact u Unequal Zero)
      | None => is_shown (Fact Zero Less u) ||| negb (mentions x v) &&& is_shown (Fact Zero AtMost v)
      end
  | _ => false
  end.

Fixpoint is_unbroken e := if mentions x e then match e with
  | Op1 f u =>
      is_unbroken u &&& match smoothness_of f with Everywhere => true | WherePositive => is_shown (Fact Zero Less u) | MayJump => false end
  | Op2 f u v => is_unbroken u &&& is_unbroken v &&& suits f u v
  | Bind k shape a b parts =>
      is_unbroken a &&& is_unbroken b &&&
      (binder_beq k IntegralOf &&& negb (any (mentions x) parts) &&& is_shown (Fact Zero Less (Bind IsContinuous shape a b parts)))
  | _ => true
  end else true.

Variables (p : point) (t : R).
Hypothesis shown_holds : forall f, is_shown f = true -> holds (update p x t) f.
Let along := along p x.
Let unbroken e := around t (continuity_pt (along e)).

Lemma stays_positive u : unbroken u -> is_shown (Fact Zero Less u) = true -> around t (fun s => 0 < along u s).
Proof. intros U%around_here Shown%shown_holds. apply (around_value _ _ _ U), around_positive. now rewrite <- real_0. Qed.

Lemma stays_nonzero u : unbroken u -> is_shown (Fact u Unequal Zero) = true -> around t (fun s => along u s <> 0).
Proof. intros U%around_here Shown%shown_holds. apply (around_value _ _ (fun y => y <> 0) U), around_nonzero. now rewrite <- real_0. Qed.

Lemma suits_ok f u v : unbroken u -> unbroken v -> suits f u v = true ->
  around t (fun s => continuity_pt (along u) s -> continuity_pt (along v) s -> continuity_pt (along (Op2 f u v)) s).
Proof.
  intros U V Suits. destruct f; try discriminate; cbn [suits] in Suits.
  - apply around_all. intro. apply continuity_pt_plus.
  - apply around_all. intro. apply continuity_pt_minus.
  - apply around_all. intro. apply continuity_pt_mult.
  - apply (around_weaken _ _ _ (stays_nonzero _ V Suits)). intros. now apply (continuity_pt_div (along u) (along v)).
  - destruct integer_value as [n |] eqn:Exponent.
    + apply (around_weaken _ (fun s => (0 <= n)%Z \/ along u s <> 0)).
      * apply orb_prop in Suits as [?%Z.leb_le | Shown]; [apply around_all | apply (around_weaken _ _ _ (stays_nonzero _ U Shown))]; auto.
      * intros s ?%integer_power_continuous ? _. eapply continuous_as; [apply (continuity_pt_comp (along u)); eassumption |].
        intro. unfold comp, along, Calculus.along. simpl. now rewrite (integer_value_ok _ _ _ Exponent).
    + apply orb_prop in Suits as [Shown | [Fixed%negb_true_iff Shown%shown_holds]%andb_prop].
      * apply (around_weaken _ _ _ (stays_positive _ U Shown)). intros. now apply (power_continuous (along u) (along v)).
      * unfold holds in Shown. simpl in Shown. rewrite real_0, eval_free in Shown by easy. apply around_all. intros s Base _.
        apply (continuous_as _ _ _ (continuity_pt_comp _ _ _ Base (fixed_power_continuous _ _ Shown))).
        intro. unfold comp, along, Calculus.along. simpl. now rewrite (eval_free _ _ _ v).
  - apply around_all. intros. now apply (extremes_continuous (along u) (along v)).
  - apply around_all. intros. now apply (extremes_continuous (along u) (along v)).
Qed.

Theorem is_unbroken_ok e : is_unbroken e = true -> unbroken e.
Proof.
  assert (With : forall u v (P : R -> Prop), unbroken u -> unbroken v ->
    around t (fun s => continuity_pt (along u) s -> continuity_pt (along v) s -> P s) -> around t P).
  { intros u v P U V Near. apply (around_both _ _ _ _ (around_both _ _ _ _ U V (fun _ => @conj _ _)) Near). tauto. }
  induction e as [| y | | f u U | f u U v V | k shape _ u U v V parts]; cbn [is_unbroken]; destruct mentions eqn:Mentions; try discriminate; intro H;
    try (apply around_all; intro; unfold along; rewrite along_constant by easy; now apply continuity_pt_const).
  - apply around_all. intro. unfold along. rewrite along_variable by easy. apply derivable_continuous_pt, derivable_pt_id.
  - apply andb_prop in H as [Inner%U Shown]. generalize (smoothness_ok f).
    destruct smoothness_of; [| apply stays_positive in Shown; [| easy] | easy]; intro Outer;
      [apply (around_weaken _ _ _ Inner) | apply (around_both _ _ _ _ Inner Shown)]; intros; apply (continuity_pt_comp (along u) (apply1 f)); auto.
  - split_tests. apply (With u v); auto using suits_ok.
  - apply andb_prop in H as [[Low%U High%V]%andb_prop [[->%internal_binder_dec_bl Free%negb_true_iff]%andb_prop Shown%shown_holds]%andb_prop].
    apply (With u v); trivial. unfold along. rewrite along_integral by easy.
    apply integral_continuous; [now apply integrand_ok | now apply around_here ..].
Qed.

End Term.
