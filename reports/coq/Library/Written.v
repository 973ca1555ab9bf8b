(* Written by `verify coq`, format 1. *)

(* Terms and conditions as a theorem prints them, and the kernel's facts for them (verify/kernel/meaning.py). *)

From Coq Require Import Reals List Lra Qreals FunctionalExtensionality.
From Bignums Require Import BigQ.
From Verify.Library Require Import Meaning Terms Signs.
From Verify.Library Require Export Abbreviations.
Import ListNotations.
Local Open Scope R_scope.

(** * Formulas and their meaning *)

(* These types follow the printed theorem node for node, so that their meaning unfolds to its very statement. *)
Inductive term :=
  | Literal (n : Z) | Ratio (n : Z) (d : BinNums.positive) | Letter (x : nat) | NaturalPower (a : term) (n : nat)
  | Apply0 (c : constant) | Apply1 (f : unary) (a : term) | Apply2 (f : binary) (a b : term)
  | Short (f : abbreviation) (a : term) | Log (a base : term)
  | Over (k : binder) (index : nat) (body low high : term).

Inductive formula :=
  | Atom (r : relation) (a b : term) | Greater (a b : term) | AtLeast (a b : term) | And (f g : formula) | Never
  | InDomain (f : abbreviation) (a : term) | IsBase (a : term)
  | ForAll (index : nat) (guard f : formula)
  | Unbroken (index : nat) (body low high : term) | Convergent (index : nat) (body : term).

Inductive alternatives := Only (f : formula) | Or (f : formula) (others : alternatives).

Fixpoint value (p : point) t := match t with
  | Literal n => IZR n
  | Ratio n d => IZR n / IZR (Zpos d)
  | Letter x => p x
  | NaturalPower a n => value p a ^ n
  | Apply0 c => apply0 c
  | Apply1 f a => apply1 f (value p a)
  | Apply2 f a b => apply2 f (value p a) (value p b)
  | Short f a => abbreviated f (value p a)
  | Log a base => log (value p a) (value p base)
  | Over k x body low high => apply_binder k (fun t => value (update p x t) body) (value p low) (value p high)
  end.

Fixpoint means p f := match f with
  | Atom r a b => related r (value p a) (value p b)
  | Greater a b => value p a > value p b
  | AtLeast a b => value p a >= value p b
  | And f g => means p f /\ means p g
  | Never => False
  | InDomain f a => in_domain f (value p a)
  | IsBase a => 0 < value p a /\ value p a <> 1
  | ForAll x guard f => forall t, means (update p x t) guard -> means (update p x t) f
  | Unbroken x body low high => continuous_between (fun t => value (update p x t) body) (value p low) (value p high)
  | Convergent x body => converges (fun t => value (update p x t) body)
  end.

Fixpoint means_any p options := match options with Only f => means p f | Or f others => means p f \/ means_any p others end.

(* Comparing a theorem with its claim should unfold these, and not the real functions. *)
Strategy expand [value means means_any update Nat.eqb related apply0 apply1 apply2 apply_binder abbreviated in_domain].

(** * The kernel's terms *)

Fixpoint expr_of t := match t with
  | Literal n => Num (of_Z n)
  | Ratio n d => Num (BigQ.of_Q (n # d))
  | Letter x => Var x
  | NaturalPower a n => Op2 Pow (expr_of a) (Num (of_Z (Z.of_nat n)))
  | Apply0 c => Op0 c
  | Apply1 f a => Op1 f (expr_of a)
  | Apply2 f a b => Op2 f (expr_of a) (expr_of b)
  | Short f a => written_out f (expr_of a)
  | Log a base => Op2 Div (Op1 Ln (expr_of a)) (Op1 Ln (expr_of base))
  | Over k x body low high => bind k x (expr_of body) (expr_of low) (expr_of high)
  end.

Lemma expr_of_ok t : forall p, eval p (expr_of t) = value p t.
Proof.
  induction t; intro p; cbn [expr_of eval value apply1 apply2]; unfold log; try congruence.
  - apply real_of_Z.
  - exact (Qeq_eqR _ _ (BigQ.spec_of_Q (n # d))).
  - now rewrite real_of_Z, power_integer, IHt, pow_powerRZ.
  - now rewrite written_out_ok, IHt.
  - rewrite bind_ok. f_equal; trivial. now extensionality v.
Qed.

(** * The kernel's facts *)

Definition flagged k x body low high := Fact Zero Less (bind k x body low high).

Lemma flagged_ok p k x body low high :
  holds p (flagged k x body low high) <-> 0 < apply_binder k (fun t => eval (update p x t) body) (eval p low) (eval p high).
Proof. unfold holds, flagged. cbn [lhs rel rhs related]. rewrite bind_ok. simpl eval at 1. now rewrite real_0. Qed.

Definition truth_of f := Op2 (Truth (rel f)) (lhs f) (rhs f).
Definition guarded guards f := fold_right (fun g => Op2 Implies (truth_of g)) (truth_of f) guards.
Definition always x guards f := flagged Always x (guarded guards f) Zero Zero.

Lemma guarded_ok p guards f : 0 < eval p (guarded guards f) <-> (hold p guards -> holds p f).
Proof.
  induction guards as [| g rest Rest]; simpl; rewrite ?hold_nil, ?hold_cons, !truth_ok; [tauto |]. fold (guarded rest f). unfold holds in *. tauto.
Qed.

Lemma always_ok p x guards f : holds p (always x guards f) <-> forall t, hold (update p x t) guards -> holds (update p x t) f.
Proof. unfold always. rewrite flagged_ok. simpl. rewrite truth_ok. split; intros H t; apply guarded_ok, H. Qed.

Fixpoint facts_of f := match f with
  | Atom r a b => [Fact (expr_of a) r (expr_of b)]
  | Greater a b => [Fact (expr_of b) Less (expr_of a)]
  | AtLeast a b => [Fact (expr_of b) AtMost (expr_of a)]
  | And f g => facts_of f ++ facts_of g
  | Never => [falsehood]
  | InDomain f a => domain_facts f (expr_of a)
  | IsBase a => [Fact Zero Less (expr_of a); Fact (Op1 Ln (expr_of a)) Unequal Zero]
  | ForAll x guard f => map (always x (facts_of guard)) (facts_of f)
  | Unbroken x body low high => [flagged IsContinuous x (expr_of body) (expr_of low) (expr_of high)]
  | Convergent x body => [flagged HasLimit x (expr_of body) Zero Zero]
  end.

Lemma facts_of_ok f : forall p, hold p (facts_of f) <-> means p f.
Proof.
  assert (Body : forall p x body, (fun t => eval (update p x t) (expr_of body)) = fun t => value (update p x t) body).
  { intros. extensionality t. apply expr_of_ok. }
  induction f as [| | | f F g G | | | a | x guard Guard f F | |]; intro p; cbn [facts_of means]; rewrite ?hold_cons, ?hold_nil, ?flagged_ok, ?Body.
  1-3, 5: unfold holds; cbn [lhs rel rhs]; rewrite ?expr_of_ok; simpl; tauto || lra.
  - now rewrite hold_both, F, G.
  - now rewrite domain_facts_ok, expr_of_ok.
  - unfold holds. simpl. rewrite real_0, expr_of_ok. split; [intros (? & Nonzero & _) | intros []]; repeat split; auto using ln_neq_0.
    contradict Nonzero. rewrite Nonzero. apply ln_1.
  - split; [intros H t Met%Guard; apply F; intros g Listed | intros H h (g & <- & Listed)%in_map_iff; apply always_ok; intros t Met%Guard%H%F; auto].
    revert t Met. now apply always_ok, H, in_map.
  - simpl. rewrite truth_ok, !expr_of_ok. tauto.
  - simpl. rewrite truth_ok. tauto.
Qed.

Fixpoint options_of options := match options with Only f => [facts_of f] | Or f others => facts_of f :: options_of others end.

Lemma options_of_ok p options : Exists (hold p) (options_of options) <-> means_any p options.
Proof. induction options; simpl; rewrite Exists_cons, ?Exists_nil, facts_of_ok; tauto. Qed.

(** * Conditions that theorems leave out, such as 5 <> 0 *)

Definition is_plain f := is_idle f ||| match rel f with
  | HasPower => forces (signs_of [] (lhs f)) Less
  | Integer => if integer_value (lhs f) then true else false
  | r => forces (signs_of [] (Op2 Sub (rhs f) (lhs f))) r
  end.

Lemma is_plain_ok p f : is_plain f = true -> holds p f.
Proof.
  assert (S : forall e, has (signs_of [] e) (eval p e)) by now intro; apply signs_of_ok.
  intros [Idle | H]%orb_prop; [now apply is_idle_ok |]. unfold holds. destruct (rel f); try exact (forces_ok _ _ _ _ H (S _)).
  - destruct integer_value eqn:Value; [| easy]. eexists. apply integer_value_ok, Value.
  - left. apply (forces_ok _ _ _ _ H). now rewrite Rminus_0_r.
Qed.

(* A truth that is positive everywhere. It looks under `Always` with a variable that no claim has. *)
Fixpoint is_plain_truth depth e := match depth, e with
  | S depth, Op2 Implies _ rest => is_plain_truth depth rest
  | S depth, Op2 (Truth r) a b => is_plain (Fact a r b) ||| relation_beq r Less &&& same a Zero &&& is_plain_truth depth b
  | S depth, Bind Always shape _ _ parts =>
      let x := (1000 + depth)%nat in negb (any (mentions x) parts) &&& is_plain_truth depth (body_at shape parts (Var x))
  | _, _ => false
  end.

Lemma is_plain_truth_ok depth : forall e p, is_plain_truth depth e = true -> 0 < eval p e.
Proof.
  induction depth as [| depth Inner]; [easy |]. intros [| | | | [] a b | [] shape a b parts] p; try discriminate; cbn [is_plain_truth].
  - intros [Plain | [[->%internal_relation_dec_bl Same]%andb_prop H]%andb_prop]%orb_prop; apply truth_ok; [exact (is_plain_ok _ _ Plain) |].
    simpl. rewrite (same_ok _ _ _ Same). simpl. rewrite real_0. auto.
  - intro. apply truth_ok. auto.
  - generalize (1000 + depth)%nat. intros x [Free%negb_true_iff H]%andb_prop. apply truth_ok. intro t. apply (Inner _ (update p x t)) in H.
    rewrite body_at_ok, body_free in H by easy. simpl in H. now rewrite update_same in H.
Qed.

Definition is_evident f := is_plain_truth 60 (truth_of f).

Lemma is_evident_ok p f : is_evident f = true -> holds p f.
Proof. unfold is_evident. generalize 60%nat. intros depth H%(is_plain_truth_ok _ _ p). exact (proj1 (truth_ok _) H). Qed.
