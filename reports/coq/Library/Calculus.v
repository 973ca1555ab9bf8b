(* Written by `verify coq`, format 1. *)

(* Derivatives as the kernel writes them (verify/kernel/calculus.py), and the mean value theorem. *)

From Coq Require Import Reals List Lra Lia FunctionalExtensionality.
From Bignums Require Import BigQ.
From Verify.Library Require Import Meaning Ranges Terms Entry Table.
Import ListNotations.
Local Open Scope R_scope.

(** * The derivative of a term *)

Definition plus a b := if same b Zero then a else if same a Zero then b else Op2 Add a b.
Definition minus a b := if same b Zero then a else if same a Zero then Op1 Neg b else Op2 Sub a b.

Lemma plus_ok p a b : eval p (plus a b) = eval p a + eval p b.
Proof. unfold plus. by_shortcuts p. Qed.
Lemma minus_ok p a b : eval p (minus a b) = eval p a - eval p b.
Proof. unfold minus. by_shortcuts p. Qed.

Fixpoint derivative x e := if mentions x e then match e with
  | Op1 f u => chain_of (entry_of f) u (derivative x u)
  | Op2 Add u v => plus (derivative x u) (derivative x v)
  | Op2 Sub u v => minus (derivative x u) (derivative x v)
  | Op2 Mul u v => plus (times (derivative x u) v) (times u (derivative x v))
  | Op2 Div u v => let du := derivative x u in let dv := derivative x v in
      if same dv Zero then Op2 Div du v else Op2 Div (minus (times du v) (times u dv)) (Op2 Pow v Two)
  | Op2 Pow u v => match integer_value v with
      | Some Z0 | None => Zero
      | Some n => times (Op2 Mul v (Op2 Pow u (Num (of_Z (n - 1))))) (derivative x u)
      end
  | Bind _ shape a b parts => minus (times (body_at shape parts b) (derivative x b)) (times (body_at shape parts a) (derivative x a))
  | _ => One
  end else Zero.

(* Conditions, each with whether continuity needs it too. Where there is no derivative, one that fails. *)
Definition own_conditions x e : list (fact * bool) := match e with
  | Var _ | Op2 (Add | Sub | Mul) _ _ => []
  | Op1 f u => conditions_of (entry_of f) u
  | Op2 Div _ v => [(Fact v Unequal Zero, true)]
  | Op2 Pow u v => match integer_value v with
      | Some n => if (n <? 0)%Z then [(Fact u Unequal Zero, true)] else []
      | None => [(falsehood, true)]
      end
  | Bind IntegralOf shape a b parts =>
      [(if any (mentions x) parts then falsehood else Fact Zero Less (Bind IsContinuous shape a b parts), true)]
  | _ => [(falsehood, true)]
  end.

Fixpoint regularity x e := if mentions x e then own_conditions x e ++ match e with
  | Op1 _ u => regularity x u
  | Op2 _ u v | Bind _ _ u v _ => regularity x v ++ regularity x u
  | _ => []
  end else [].

(** * It is the derivative, where the conditions hold *)

Lemma power_derivative n y : (0 <= n)%Z \/ y <> 0 ->
  derivable_pt_lim (fun y => powerRZ y n) y (IZR n * powerRZ y (n - 1)).
Proof.
  assert (Natural : forall m, derivable_pt_lim (fun y => y ^ Pos.to_nat m) y (IZR (Zpos m) * powerRZ y (Zpos m - 1))).
  { intro m. replace (Zpos m - 1)%Z with (Z.of_nat (pred (Pos.to_nat m))) by lia.
    rewrite <- pow_powerRZ, <- positive_nat_Z, <- INR_IZR_INZ. apply derivable_pt_lim_pow. }
  intro H. destruct n as [| m | m]; [rewrite Rmult_0_l; apply derivable_pt_lim_const | apply Natural |].
  destruct H as [| H]; [lia |]. assert (N := pow_nonzero y (Pos.to_nat m) H).
  generalize (derivable_pt_lim_div _ _ _ _ _ (derivable_pt_lim_const 1 y) (Natural m) N).
  unfold Z.sub. rewrite !powerRZ_add by easy.
  match goal with |- derivable_pt_lim ?f _ ?a -> derivable_pt_lim ?g _ ?b => replace f with g; [replace a with b; [easy |] |] end.
  - change (IZR (Zneg m)) with (- IZR (Zpos m)). unfold fct_cte, Rsqr. simpl. now field.
  - extensionality z. symmetry. apply Rmult_1_l.
Qed.

Section Along.
Variables (p : point) (x : nat).

Definition along e t := eval (update p x t) e.
Definition regular closed conditions t := are_met (update p x t) closed conditions.

Lemma regular_app c A B t : regular c (A ++ B) t -> regular c A t /\ regular c B t.
Proof. intro H. split; intros f d I; apply H, in_or_app; auto. Qed.

Lemma regular_head c f d t : regular c [(f, d)] t -> implb c d = true -> holds (update p x t) f.
Proof. intro H. apply H. now left. Qed.

Lemma along_constant e : mentions x e = false -> along e = fun _ => eval p e.
Proof. intro. extensionality t. now apply eval_free. Qed.

Lemma along_variable y : mentions x (Var y) = true -> along (Var y) = id.
Proof. intros ->%Nat.eqb_eq. extensionality t. apply update_same. Qed.

Lemma along_power u v n : integer_value v = Some n -> along (Op2 Pow u v) = comp (fun y => powerRZ y n) (along u).
Proof. intro H. extensionality t. unfold along, comp. simpl. now rewrite (integer_value_ok _ _ _ H), power_integer. Qed.

Lemma along_integral shape a b parts : any (mentions x) parts = false ->
  along (Bind IntegralOf shape a b parts) = fun t => integral (body p shape parts) (along a t) (along b t).
Proof. intro. extensionality t. unfold along. now rewrite eval_binder, body_free. Qed.

Lemma integrand_ok shape a b parts t : any (mentions x) parts = false ->
  holds (update p x t) (Fact Zero Less (Bind IsContinuous shape a b parts)) -> continuous_between (body p shape parts) (along a t) (along b t).
Proof. intro Free. unfold holds. cbn [lhs rel rhs]. rewrite eval_binder, body_free by easy. simpl. rewrite real_0. apply truth_ok. Qed.

Local Ltac conditions H :=
  repeat (apply regular_app in H; let G := fresh "G" in destruct H as [G H]); cbn [own_conditions] in *.

Local Ltac own G := apply regular_head in G; [| reflexivity];
  try (now apply falsehood_fails in G); unfold holds in G; simpl in G; rewrite real_0 in G.

Lemma power_condition c u n t :
  regular c (if (n <? 0)%Z then [(Fact u Unequal Zero, true)] else []) t -> (0 <= n)%Z \/ along u t <> 0.
Proof.
  destruct (Z.ltb_spec n 0); [intro G; right | now left]. rewrite <- real_0. apply (regular_head _ _ _ _ G). now destruct c.
Qed.

Lemma continuous e t : regular true (regularity x e) t -> continuity_pt (along e) t.
Proof.
  induction e as [| y | | f u OfU | f u OfU v OfV | k shape _ u OfU v OfV parts]; cbn [regularity]; destruct mentions eqn:Mentions; try discriminate; intro H;
    try (rewrite along_constant by easy; now apply continuity_pt_const).
  - rewrite along_variable by easy. apply derivable_continuous_pt, derivable_pt_id.
  - conditions H. apply (continuity_pt_comp (along u) (apply1 f)); [auto |].
    exact (is_continuous _ _ _ (chain_rule_of (entry_of f)) _ _ G).
  - conditions H. destruct f; try own G.
    + apply (continuity_pt_plus (along u) (along v)); auto.
    + apply (continuity_pt_minus (along u) (along v)); auto.
    + apply (continuity_pt_mult (along u) (along v)); auto.
    + apply (continuity_pt_div (along u) (along v)); auto.
    + destruct integer_value as [n |] eqn:Exponent; [| own G]. rewrite (along_power _ _ _ Exponent). apply continuity_pt_comp; [auto |].
      apply derivable_continuous_pt. eexists. eapply power_derivative, power_condition, G.
  - conditions H. destruct k; try own G. destruct any eqn:Free; [own G |]. rewrite along_integral by easy.
    apply regular_head, integrand_ok, integral_continuous, around_here in G; auto.
Qed.

Lemma slope_is f t a b : derivable_pt_lim f t a -> a = b -> derivable_pt_lim f t b.
Proof. now intros ? <-. Qed.

Local Ltac slope := unfold along in *; repeat (cbn [eval apply1 apply2]; rewrite ?times_ok, ?plus_ok, ?minus_ok, ?real_of_Z).

Lemma differentiable e t : regular false (regularity x e) t -> derivable_pt_lim (along e) t (along (derivative x e) t).
Proof.
  induction e as [| y | | f u OfU | f u OfU v OfV | k shape _ u OfU v OfV parts]; cbn [regularity derivative]; destruct mentions eqn:Mentions; try discriminate; intro H;
    try (rewrite (along_constant _ Mentions); apply (slope_is _ _ 0); [apply derivable_pt_lim_const | symmetry; apply real_0]).
  - rewrite along_variable by easy. apply (slope_is _ _ 1); [apply derivable_pt_lim_id | symmetry; apply real_1].
  - conditions H. destruct (is_differentiable _ _ _ (chain_rule_of (entry_of f)) _ _ (derivative x u) G) as (outer & Outer & Chain).
    eapply slope_is; [exact (derivable_pt_lim_comp (along u) (apply1 f) _ _ _ (OfU H) Outer) | now symmetry].
  - conditions H. specialize (OfU H). specialize (OfV G0). destruct f; try own G.
    + eapply slope_is; [apply (derivable_pt_lim_plus _ _ _ _ _ OfU OfV) | now slope].
    + eapply slope_is; [apply (derivable_pt_lim_minus _ _ _ _ _ OfU OfV) | now slope].
    + eapply slope_is; [apply (derivable_pt_lim_mult _ _ _ _ _ OfU OfV) | now slope].
    + eapply slope_is; [apply (derivable_pt_lim_div _ _ _ _ _ OfU OfV G) |]. unfold Rsqr. destruct same eqn:Constant; slope.
      * rewrite (same_ok _ _ _ Constant). simpl. rewrite real_0. now field.
      * rewrite power_integer. simpl. now field.
    + destruct integer_value as [n |] eqn:Exponent; [| own G]. rewrite (along_power _ _ _ Exponent). eapply slope_is.
      * apply derivable_pt_lim_comp; [apply OfU | eapply power_derivative, power_condition, G].
      * destruct n; slope; rewrite ?(integer_value_ok _ _ _ Exponent), ?power_integer, ?real_0; ring.
  - conditions H. destruct k; try own G. destruct any eqn:Free; [own G |]. rewrite along_integral by easy.
    apply regular_head, integrand_ok in G; trivial. eapply slope_is; [apply integral_slope; eauto |].
    slope. now rewrite !body_at_ok, body_free.
Qed.

(** * The mean value theorem *)

Theorem mean_value e a b : a < b ->
  (forall t, a <= t <= b -> regular true (regularity x e) t) ->
  (forall t, a < t < b -> regular false (regularity x e) t) ->
  exists t, a < t < b /\ along e b - along e a = along (derivative x e) t * (b - a).
Proof.
  intros Order Closed Inside.
  destruct (MVT (along e) id a b (fun t H => exist _ _ (differentiable e t (Inside t H))) (fun t _ => derivable_pt_id t) Order)
    as (t & Between & H); auto using continuous, derivable_continuous_pt, derivable_pt_id.
  exists t. split; [easy |]. rewrite derive_pt_id in H. unfold id in H. simpl in H. lra.
Qed.

End Along.
