(* Written by `verify coq`, format 1. *)

(* What the checker must be told about a function: an enclosure, a Taylor model, a derivative and table facts.
   Enclosures and models are written once, for any arithmetic. Enclosure.v supplies those of Interval. *)

From Coq Require Import Reals List Lra.
From Bignums Require Import BigQ.
From Verify.Library Require Import Meaning Terms.
Import ListNotations.
Local Open Scope R_scope.

(** * Intervals *)

(* The functions for which Interval has both an enclosure and a Taylor model. *)
Inductive primitive :=
  Opposite | Absolute | Root | Exponential | Logarithm | Sine | Cosine | Arctangent | RoundedUp | RoundedDown.

Definition primitive_value f := match f with
  | Opposite => Ropp | Absolute => Rabs | Root => sqrt | Exponential => exp | Logarithm => ln
  | Sine => sin | Cosine => cos | Arctangent => atan | RoundedUp => ceil | RoundedDown => floor
  end.

Record intervals := {
  interval :> Type;
  encloses : interval -> R -> Prop;
  (* These two only steer the effort, so they need no law. *)
  precision : Z;
  nearby_integer : interval -> Z;

  anything : interval;
  integer : Z -> interval;
  pi : unit -> interval;
  builtin : primitive -> interval -> interval;
  add : interval -> interval -> interval;
  sub : interval -> interval -> interval;
  mul : interval -> interval -> interval;
  div : interval -> interval -> interval;
  meet : interval -> interval -> interval;
  join : interval -> interval -> interval;
  below : interval -> interval;
  above : interval -> interval;
  low_end : interval -> interval;
  high_end : interval -> interval;
  middle : interval -> interval;
  surely_positive : interval -> bool;
  sole_integer : interval -> option Z;

  anything_ok : forall x, encloses anything x;
  integer_ok : forall n, encloses (integer n) (IZR n);
  pi_ok : encloses (pi tt) PI;
  builtin_ok : forall f i x, encloses i x -> encloses (builtin f i) (primitive_value f x);
  add_ok : forall i j x y, encloses i x -> encloses j y -> encloses (add i j) (x + y);
  sub_ok : forall i j x y, encloses i x -> encloses j y -> encloses (sub i j) (x - y);
  mul_ok : forall i j x y, encloses i x -> encloses j y -> encloses (mul i j) (x * y);
  div_ok : forall i j x y, encloses i x -> encloses j y -> encloses (div i j) (x / y);
  meet_ok : forall i j x, encloses i x -> encloses j x -> encloses (meet i j) x;
  join_ok : forall i j x, encloses i x \/ encloses j x -> encloses (join i j) x;
  below_ok : forall i x y, encloses i y -> x <= y -> encloses (below i) x;
  above_ok : forall i x y, encloses i y -> y <= x -> encloses (above i) x;
  low_end_ok : forall i x, encloses i x -> exists y, y <= x /\ encloses (low_end i) y;
  high_end_ok : forall i x, encloses i x -> exists y, x <= y /\ encloses (high_end i) y;
  middle_ok : forall i x, encloses i x -> exists y, encloses i y /\ encloses (middle i) y;
  surely_positive_ok : forall i x, encloses i x -> surely_positive i = true -> 0 < x;
  sole_integer_ok : forall i x n, encloses i x -> sole_integer i = Some n -> x = IZR n;
  between_ok : forall i x y z, encloses i x -> encloses i z -> x <= y <= z -> encloses i y
}.

Arguments encloses {_}. Arguments nearby_integer {_}. Arguments anything {_}. Arguments integer {_}. Arguments pi {_}.
Arguments builtin {_}. Arguments add {_}. Arguments sub {_}. Arguments mul {_}. Arguments div {_}.
Arguments meet {_}. Arguments join {_}. Arguments below {_}. Arguments above {_}.
Arguments low_end {_}. Arguments high_end {_}. Arguments middle {_}. Arguments surely_positive {_}.
Arguments sole_integer {_}.

Declare Scope interval_scope.
Delimit Scope interval_scope with I.
Infix "+" := add : interval_scope.
Infix "-" := sub : interval_scope.
Infix "*" := mul : interval_scope.
Infix "/" := div : interval_scope.

(* Proves that a term on intervals encloses the term on real numbers that has the same shape. *)
Ltac by_shape := repeat lazymatch goal with
  | |- encloses (integer _) _ => apply integer_ok
  | |- encloses (pi _) _ => apply pi_ok
  | |- encloses (builtin ?f _) _ => apply (builtin_ok _ f)
  | |- encloses (add _ _) _ => apply add_ok
  | |- encloses (sub _ _) _ => apply sub_ok
  | |- encloses (mul _ _) _ => apply mul_ok
  | |- encloses (div _ _) _ => apply div_ok
  | |- encloses (meet _ _) _ => apply meet_ok
  end; auto.

Record enclosure (A : intervals) (value : R -> R) := Enclosing {
  enclose :> A -> A;
  enclose_ok : forall i x, encloses i x -> encloses (enclose i) (value x)
}.
Arguments Enclosing {A value enclose}.

(** * Taylor models *)

(* `follows r t y`: where the variable of the expansion is at r, the model t allows the value y. *)
Record models (A : intervals) := {
  taylor_model :> Type;
  place : Type;
  follows : place -> taylor_model -> R -> Prop;
  model_degree : nat;

  flat : A -> taylor_model;
  spread : taylor_model -> A;
  model_builtin : primitive -> taylor_model -> taylor_model;
  model_add : taylor_model -> taylor_model -> taylor_model;
  model_sub : taylor_model -> taylor_model -> taylor_model;
  model_mul : taylor_model -> taylor_model -> taylor_model;

  flat_ok : forall r i x, encloses i x -> follows r (flat i) x;
  spread_ok : forall r t x, follows r t x -> encloses (spread t) x;
  model_builtin_ok : forall r f t x, follows r t x -> follows r (model_builtin f t) (primitive_value f x);
  model_add_ok : forall r s t x y, follows r s x -> follows r t y -> follows r (model_add s t) (x + y);
  model_sub_ok : forall r s t x y, follows r s x -> follows r t y -> follows r (model_sub s t) (x - y);
  model_mul_ok : forall r s t x y, follows r s x -> follows r t y -> follows r (model_mul s t) (x * y)
}.

Arguments follows {_ _}. Arguments model_degree {_}. Arguments flat {_ _}. Arguments spread {_ _}.
Arguments model_builtin {_ _}. Arguments model_add {_ _}. Arguments model_sub {_ _}. Arguments model_mul {_ _}.

Record expansion {A} (M : models A) (value : R -> R) := Expanding {
  expand :> M -> M;
  expand_ok : forall r t x, follows r t x -> follows r (expand t) (value x)
}.
Arguments Expanding {A M value expand}.

Definition builtin_enclosure f A : enclosure A (primitive_value f) := Enclosing (builtin_ok A f).
Definition builtin_expansion f A (M : models A) : expansion M (primitive_value f) :=
  Expanding (fun r => model_builtin_ok A M r f).

Lemma flat_expansion_ok {value A} (M : models A) (range : enclosure A value) r (t : M) x :
  follows r t x -> follows r (flat (range (spread t))) (value x).
Proof. eauto using flat_ok, enclose_ok, spread_ok. Qed.

(* For a function that has only an enclosure. *)
Definition flat_expansion {value} (range : forall A, enclosure A value) A (M : models A) : expansion M value :=
  Expanding (flat_expansion_ok M (range A)).

(** * Derivatives, as the kernel writes them *)

Notation Two := (Num (of_Z 2)).

Definition times a b :=
  if same a Zero ||| same b Zero then Zero else if same b One then a else if same a One then b else Op2 Mul a b.

Ltac by_shortcuts p :=
  let Same := fresh in
  repeat (destruct same eqn:Same;
    [apply (same_ok p) in Same; simpl in Same; rewrite ?real_0, ?real_1 in Same; simpl; rewrite ?Same, ?real_0; ring | clear Same]);
  reflexivity.

Lemma times_ok p a b : eval p (times a b) = eval p a * eval p b.
Proof. unfold times. by_shortcuts p. Qed.

(* Each condition comes with whether continuity needs it too. With `closed`, only those are asked for. *)
Definition are_met p (closed : bool) conditions := forall f c, In (f, c) conditions -> implb closed c = true -> holds p f.

Lemma are_met_one p closed f c : are_met p closed [(f, c)] -> implb closed c = true -> holds p f.
Proof. intro Met. apply Met. now left. Qed.

(* `chain u du` is the derivative of the function at the term u, if du is that of u. *)
Record chain_rule (value : R -> R) (chain : expr -> expr -> expr) (conditions : expr -> list (fact * bool)) : Prop := {
  is_continuous : forall p u, are_met p true (conditions u) -> continuity_pt value (eval p u);
  is_differentiable : forall p u du, are_met p false (conditions u) ->
    exists slope, derivable_pt_lim value (eval p u) slope /\ eval p (chain u du) = slope * eval p du
}.

Lemma smooth_rule value slope chain : (forall x, derivable_pt_lim value x (slope x)) ->
  (forall p u du, eval p (chain u du) = slope (eval p u) * eval p du) -> chain_rule value chain (fun _ => []).
Proof. intros Slope Chain. split; intros; [apply derivable_continuous_pt; eexists; apply Slope | eauto]. Qed.

Lemma no_rule value : chain_rule value (fun _ _ => One) (fun _ => [(falsehood, true)]).
Proof. split; [intros p u Met | intros p u du Met]; now apply are_met_one, falsehood_fails in Met. Qed.

(** * Entries *)

Record entry (value : R -> R) := Entry {
  enclosure_of : forall A, enclosure A value;
  expansion_of : forall A (M : models A), expansion M value;
  chain_of : expr -> expr -> expr;
  conditions_of : expr -> list (fact * bool);
  chain_rule_of : chain_rule value chain_of conditions_of;
  always_whole : option (forall x, is_integer (value x))
}.
Arguments Entry {value} _ _ {chain_of conditions_of}.
Arguments enclosure_of {_}. Arguments expansion_of {_} _ {_}. Arguments chain_of {_}. Arguments conditions_of {_}.
Arguments chain_rule_of {_}. Arguments always_whole {_}.

Definition builtin_entry f {chain conditions} (rule : chain_rule (primitive_value f) chain conditions) :=
  Entry (builtin_enclosure f) (builtin_expansion f) rule.

(** * Table facts, written as in the kernel's table *)

Lemma real_half : real (BigQ.Qq 1 2) = / 2.
Proof. change (1 * / 2 = / 2). lra. Qed.

Lemma by_reals s : (forall p, fold_right (fun f P => holds p f -> P) (holds p (conclusion s)) (assumptions s)) -> valid s.
Proof. intros H p. specialize (H p). unfold hold. induction (assumptions s); simpl in *; auto. Qed.

(* Leaves the fact as a statement about the real numbers x, y and z. *)
Ltac table_fact :=
  apply by_reals; let p := fresh in intro p;
  cbv [fold_right holds related eval apply0 apply1 apply2 assumptions conclusion lhs rel rhs
    apply_binder bind shape_of has_ends in_turn mentions any slots map nth app length Nat.eqb];
  rewrite ?real_of_Z, ?real_half, ?real_0; generalize (p 0%nat) (p 1%nat) (p 2%nat); clear p;
  let x := fresh "x" in let y := fresh "y" in let z := fresh "z" in intros x y z.

(* Only files that state table facts import these. *)
Module Formulas.
Declare Custom Entry formula.
Notation "( x )" := x (in custom formula, x at level 80).
Notation "x" := x (in custom formula at level 0, x global).
Notation "0" := (Num (of_Z 0)) (in custom formula).
Notation "1" := (Num (of_Z 1)) (in custom formula).
Notation "2" := (Num (of_Z 2)) (in custom formula).
Notation "4" := (Num (of_Z 4)) (in custom formula).
Notation "6" := (Num (of_Z 6)) (in custom formula).
Notation "10" := (Num (of_Z 10)) (in custom formula).
Notation "12" := (Num (of_Z 12)) (in custom formula).
Notation "f x" := (Op1 f x) (in custom formula at level 10).
Notation "f { x , y }" := (Op2 f x y) (in custom formula at level 10, x at level 50, y at level 50).
Notation "'sum' { x , a , b }" := (bind SumOf 3 x a b) (in custom formula at level 10, x at level 50, a at level 50, b at level 50).
Notation "'series' { x , a }" := (bind LimitOf 4 (bind SumOf 3 x a (Var 4)) Zero Zero)
  (in custom formula at level 10, x at level 50, a at level 50).
Notation "'convergent' { x , a }" := (Fact Zero Less (bind HasLimit 4 (bind SumOf 3 x a (Var 4)) Zero Zero))
  (in custom formula at level 10, x at level 50, a at level 50).
Notation "x ^ y" := (Op2 Pow x y) (in custom formula at level 30).
Notation "x * y" := (Op2 Mul x y) (in custom formula at level 40, left associativity).
Notation "x / y" := (Op2 Div x y) (in custom formula at level 40, left associativity).
Notation "x + y" := (Op2 Add x y) (in custom formula at level 50, left associativity).
Notation "x - y" := (Op2 Sub x y) (in custom formula at level 50, left associativity).
Notation "x < y" := (Fact x Less y) (in custom formula at level 70).
Notation "x <= y" := (Fact x AtMost y) (in custom formula at level 70).
Notation "x = y" := (Fact x Equal y) (in custom formula at level 70).
Notation "x <> y" := (Fact x Unequal y) (in custom formula at level 70).
Notation "x 'integral'" := (Fact x Integer Zero) (in custom formula at level 70).
Notation "x 'has_power' y" := (Fact x HasPower y) (in custom formula at level 70).
Notation "x 'lacks_power' y" := (Fact x NoPower y) (in custom formula at level 70).
Notation "[ |- c ]" := (valid (Sequent nil c)) (c custom formula at level 80).
Notation "[ p ; .. ; q |- c ]" := (valid (Sequent (cons p .. (cons q nil) ..) c))
  (p custom formula at level 80, q custom formula at level 80, c custom formula at level 80).

Notation a := (Var 0).
Notation b := (Var 1).
Notation c := (Var 2).
Notation k := (Var 3). (* the index of a sum or a series *)
Notation pi := (Op0 Pi).
Notation e := (Op0 E).
Notation half := (Num (BigQ.Qq 1 2)).
End Formulas.
