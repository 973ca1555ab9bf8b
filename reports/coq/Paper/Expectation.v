(* Written by `verify coq`, format 1. *)

(* The rules of E. Linearity, monotonicity and the rule for bind do the work of conditioning. *)

From Coq Require Import Reals Lra Lia Psatz List.
From Verify.Paper Require Import Statements Lists Gaussian.
Import ListNotations.
Unset Asymmetric Patterns.
Open Scope R_scope.

(* Every run returns a value that satisfies P. *)
Fixpoint always {X A} (P : A -> Prop) (m : alg X A) : Prop :=
  match m with
  | Return a => P a
  | Choose n next => forall i, (i <= n)%nat -> always P (next i)
  | Ask _ _ next => forall yes, always P (next yes)
  end.

Fixpoint product {B} (f : B -> R) (l : list B) : R := match l with [] => 1 | b :: l => f b * product f l end.

(** * What every run returns *)

Lemma always_true {X A} (m : alg X A) : always (fun _ => True) m.
Proof. induction m; simpl; auto. Qed.

Lemma always_weaken {X A} (P Q : A -> Prop) (m : alg X A) : always P m -> (forall a, P a -> Q a) -> always Q m.
Proof. induction m; simpl; auto. Qed.

Lemma always_bind {X A B} (P : A -> Prop) (Q : B -> Prop) (m : alg X A) rest :
  always P m -> (forall a, P a -> always Q (rest a)) -> always Q (bind m rest).
Proof. induction m; simpl; auto. Qed.

Lemma always_pick {X A} (default : A) l : always (fun a => In a l \/ a = default) (@pick X A default l).
Proof. intros i _. simpl. destruct (nth_in_or_default i l default); auto. Qed.

Lemma always_times {X A} P T (m : alg X A) :
  always P m -> always (fun l => length l = T /\ forall a, In a l -> P a) (times T m).
Proof.
  intro each. induction T as [| T IH]; simpl; [easy |].
  apply (always_bind _ _ _ _ each). intros a first_ok.
  apply (always_bind _ _ _ _ IH). intros l [<- rest_ok]. split; [easy |]. intros b [<- | member]; auto.
Qed.

(** * Equations *)

Section Rules.
Context {X A : Type} (x : X).
Implicit Types (m : alg X A) (f g : A -> R).

Lemma E_ext m f g : (forall a, f a = g a) -> E x m f = E x m g.
Proof.
  intro same. induction m as [a | n next IH | q r next IH]; cbn [E];
    [apply same | now rewrite (sum_ext _ _ _ IH) | now rewrite !IH].
Qed.

Lemma E_bind {B} m (rest : A -> alg X B) (f : B -> R) : E x (bind m rest) f = E x m (fun a => E x (rest a) f).
Proof.
  induction m as [a | n next IH | q r next IH]; cbn [E bind];
    [easy | now rewrite (sum_ext _ _ _ IH) | now rewrite !IH].
Qed.

Lemma E_const m c : E x m (fun _ => c) = c.
Proof.
  induction m as [a | n next IH | q r next IH]; cbn [E]; [easy | | rewrite !IH; ring].
  rewrite (sum_ext _ _ _ IH), sum_const, size_seq. field. now apply not_0_INR.
Qed.

Lemma E_linear m f g a b : E x m (fun y => a * f y + b * g y) = a * E x m f + b * E x m g.
Proof.
  induction m as [y | n next IH | q r next IH]; cbn [E]; [easy | | rewrite !IH; ring].
  rewrite (sum_ext _ _ _ IH), sum_linear. lra.
Qed.

Lemma E_affine m f a b : E x m (fun y => a * f y + b) = a * E x m f + b.
Proof.
  rewrite (E_ext m _ (fun y => a * f y + b * 1)) by (intro; ring).
  rewrite (E_linear m f (fun _ => 1)), E_const. ring.
Qed.

Lemma E_scale m f a : E x m (fun y => a * f y) = a * E x m f.
Proof. rewrite (E_ext m _ (fun y => a * f y + 0)), E_affine by (intro; ring). ring. Qed.

Lemma E_shift m f b : E x m (fun y => f y + b) = E x m f + b.
Proof. rewrite (E_ext m _ (fun y => 1 * f y + b)), E_affine by (intro; ring). ring. Qed.

Lemma E_pick default l f : l <> [] -> E x (pick default l) f = sum f l / INR (length l).
Proof.
  intro nonempty. unfold pick. cbn [E].
  replace (S (length l - 1)) with (length l) by (destruct l; [easy | simpl; lia]). now rewrite sum_nth.
Qed.

(** * Inequalities *)

Lemma E_le_on P m f g : always P m -> (forall a, P a -> f a <= g a) -> E x m f <= E x m g.
Proof.
  intros returned ordered. induction m as [a | n next IH | q r next IH]; cbn [E always] in *.
  - auto.
  - apply Rmult_le_compat_r; [left; apply Rinv_0_lt_compat, lt_0_INR; lia |].
    apply sum_le. intros i member. apply in_seq in member. apply IH, returned. lia.
  - pose proof (U_range (q x * sqrt r)). apply Rplus_le_compat; apply Rmult_le_compat_l; auto; lra.
Qed.

Lemma E_le m f g : (forall a, f a <= g a) -> E x m f <= E x m g.
Proof. intro ordered. apply (E_le_on _ _ _ _ (always_true m)). auto. Qed.

Lemma E_le_const m f c : (forall a, f a <= c) -> E x m f <= c.
Proof. intro bound. rewrite <- (E_const m c). now apply E_le. Qed.

Lemma E_nonneg m f : (forall a, 0 <= f a) -> 0 <= E x m f.
Proof. intro nonneg. rewrite <- (E_const m 0). now apply E_le. Qed.

End Rules.

(* Repetitions are independent. *)
Lemma E_times {X A} (x : X) T (m : alg X A) f : E x (times T m) (product f) = E x m f ^ T.
Proof.
  induction T as [| T IH]; simpl; [easy |].
  rewrite E_bind, Rmult_comm, <- E_scale. apply E_ext. intro a.
  rewrite E_bind. simpl. rewrite E_scale, IH. ring.
Qed.

(** * Chances *)

Lemma above_cases a b : (b < a /\ above a b = 1) \/ (a <= b /\ above a b = 0).
Proof. unfold above. destruct Rlt_dec; lra. Qed.

Lemma above_range a b : 0 <= above a b <= 1.
Proof. destruct (above_cases a b); lra. Qed.

Lemma Pr_above_range {X A} (x : X) (m : alg X A) f v : 0 <= Pr_above x m f v <= 1.
Proof. split; [apply E_nonneg | apply E_le_const]; intro; apply above_range. Qed.

(* The union bound: the first stage may fail, and where it does not, the second fails with chance at most b. *)
Lemma Pr_above_bind {X A B} (x : X) P (m : alg X A) (rest : A -> alg X B) fails f v a b :
  always P m -> E x m fails <= a -> 0 <= b ->
  (forall y, P y -> fails y = 1 \/ (fails y = 0 /\ Pr_above x (rest y) f v <= b)) ->
  Pr_above x (bind m rest) f v <= a + b.
Proof.
  intros returned first b_nonneg second. unfold Pr_above. rewrite E_bind.
  apply Rle_trans with (E x m (fun y => fails y + b)); [| rewrite E_shift; lra].
  apply (E_le_on x P _ _ _ returned). intros y possible. fold (Pr_above x (rest y) f v).
  pose proof (Pr_above_range x (rest y) f v). destruct (second y possible); lra.
Qed.
