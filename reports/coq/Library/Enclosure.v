(* Written by `verify coq`, format 1. *)

(* Positivity on a box, by bisection with the Interval library's intervals and Taylor models. It takes the
   place of verify/kernel/intervals.py and taylor.py, with other arithmetic. *)

From Coq Require Import QArith Reals List Lra Lia.
From Bignums Require Import BigQ.
From Interval Require Import Xreal Basic Interval.
From Interval Require Float_full Primitive_ops Taylor_model.
From Verify.Library Require Import Meaning Terms Entry Table Calculus JointModels.
From Verify.Library Require Floats.
Import ListNotations.
Local Open Scope R_scope.

(** * Evaluating a term in any arithmetic, and each function in it only once *)

Section Evaluation.
Context {T : Type} (leaf : expr -> T) (op1 : unary -> T -> T) (op2 : binary -> expr -> T -> T -> T).

Definition is_costly e := match e with Op1 Neg _ => false | Op1 _ _ | Op2 (Pow | Binomial) _ _ | Bind _ _ _ _ _ => true | _ => false end.

Fixpoint recalled (memory : list (expr * T)) e := match memory with
  | [] => None
  | (a, v) :: memory => if same e a then Some v else recalled memory e
  end.

Fixpoint remembering e memory : T * list (expr * T) :=
  match (if is_costly e then recalled memory e else None) with
  | Some v => (v, memory)
  | None =>
      let (v, memory) := match e with
        | Op1 f a => let (u, memory) := remembering a memory in (op1 f u, memory)
        | Op2 f a b =>
            let (u, memory) := remembering a memory in let (v, memory) := remembering b memory in (op2 f b u v, memory)
        | _ => (leaf e, memory)
        end in
      (v, if is_costly e then (e, v) :: memory else memory)
  end.

Definition evaluate e := fst (remembering e []).

Variable fits : T -> expr -> Prop.
Hypothesis fits_same : forall v a b, same a b = true -> fits v b -> fits v a.
Hypothesis fits_leaf : forall e, fits (leaf e) e.
Hypothesis fits_op1 : forall f u a, fits u a -> fits (op1 f u) (Op1 f a).
Hypothesis fits_op2 : forall f u v a b, fits u a -> fits v b -> fits (op2 f b u v) (Op2 f a b).

Lemma evaluate_ok e : fits (evaluate e) e.
Proof.
  set (good := Forall (fun entry => fits (snd entry) (fst entry))).
  assert (Recall : forall m e v, good m -> (if is_costly e then recalled m e else None) = Some v -> fits v e).
  { intros m a v Good. destruct is_costly; [| easy]. induction Good as [| [b u]]; [easy |]. simpl.
    destruct same eqn:Same; [intros [= <-]; eauto | easy]. }
  assert (Store : forall m e v, good m -> fits v e -> fits v e /\ good (if is_costly e then (e, v) :: m else m)).
  { intros. destruct is_costly; split; trivial. now constructor. }
  enough (H : forall m, good m -> fits (fst (remembering e m)) e /\ good (snd (remembering e m))) by apply H, Forall_nil.
  induction e; intros m Good; cbn [remembering];
    (destruct (if is_costly _ then recalled _ _ else None) eqn:Recalled; [split; [eapply Recall |]; eauto |]);
    try (apply Store; now auto).
  - destruct (IHe m Good). destruct remembering. apply Store; auto.
  - destruct (IHe1 m Good) as [? Good1]. destruct remembering as [u m1]. destruct (IHe2 m1 Good1). destruct remembering. apply Store; auto.
Qed.

End Evaluation.

(** * Partial operations *)

(* Interval's operations give Xnan where ours are merely total. *)
Definition nan_or v x := v = Xnan \/ v = Xreal x.

Local Ltac partially := unfold nan_or, Xdiv', Xln', Xsqrt'; intros;
  repeat match goal with H : _ \/ _ |- _ => destruct H as [-> | ->] end; simpl; unfold Xdiv', Xln', Xsqrt';
  repeat match goal with |- context [if ?test then _ else _] => destruct test end; auto.

Lemma weak_power v x n : nan_or v x -> nan_or (Xpower_int v n) (power x (IZR n)).
Proof. rewrite power_integer. destruct n; partially. Qed.

Lemma weak_general_power u v x y : nan_or u x -> nan_or v y -> nan_or (Xexp (Xmul v (Xln u))) (power x y).
Proof.
  intros [-> | ->] [-> | ->]; try now left. simpl. unfold Xln'.
  destruct (is_positive_spec x); [right; now rewrite power_positive | now left].
Qed.

Module Bisection (I : IntervalOps).
Module Model := Taylor_model.TM I.

(** * Intervals and boxes *)

Definition inside i x := contains (I.convert i) (Xreal x).
Definition box := nat -> I.type.
Definition within (b : box) p := forall x, inside (b x) (p x).

Lemma inside_nan_or i v x : contains (I.convert i) v -> nan_or v x -> inside i x.
Proof. unfold inside. intros H [-> | ->]; [now destruct I.convert | easy]. Qed.

Lemma inside_update b p x i v : within b p -> inside i v -> within (update b x i) (update p x v).
Proof. intros ? ? y. unfold update. now destruct Nat.eqb. Qed.

Definition is_positive i := match I.sign_strict i with Xgt => true | _ => false end.

Lemma is_positive_ok i x : inside i x -> is_positive i = true -> 0 < x.
Proof. unfold is_positive. generalize (I.sign_strict_correct i). destruct I.sign_strict; try easy. intros H X _. apply (H _ X). Qed.

Section Precision.
(* `guess` proposes an integer near an interval. `reach` bounds the arguments of exp that are worth computing with. *)
Variables (bits : I.precision) (bit_count : Z) (jointly : bool) (degree : nat) (guess : I.type -> Z) (reach : I.type).

Definition number q := match BigQ.to_Q q with
  | Qmake n 1 => I.fromZ bits n
  | Qmake n d => I.div bits (I.fromZ bits n) (I.fromZ bits (Zpos d))
  end.

Lemma number_ok q : inside (number q) (real q).
Proof.
  unfold number, real, Q2R. destruct BigQ.to_Q as [n d]. cbn [Qnum Qden].
  assert (inside (I.div bits (I.fromZ bits n) (I.fromZ bits (Zpos d))) (IZR n * / IZR (Zpos d))).
  { eapply inside_nan_or; [apply I.div_correct; apply I.fromZ_correct | partially]. }
  destruct d; try easy. rewrite Rinv_1, Rmult_1_r. apply I.fromZ_correct.
Qed.

(* The integer that an interval holds alone, if there is one. *)
Definition only_integer i : option Z :=
  let n := guess i in
  match I.sign_strict (I.sub bits i (I.fromZ bits n)) with Xeq => if (Z.abs n <? 2 ^ 64)%Z then Some n else None | _ => None end.

Lemma only_integer_ok i x n : inside i x -> only_integer i = Some n -> x = IZR n.
Proof.
  unfold only_integer. set (m := guess i). intro X.
  generalize (I.sign_strict_correct (I.sub bits i (I.fromZ bits m))). destruct I.sign_strict; try easy.
  destruct Z.ltb; intros H [= <-]. specialize (H _ (I.sub_correct bits _ _ _ _ X (I.fromZ_correct bits m))). injection H. lra.
Qed.

(* The time that exp takes grows with the digits of its argument, so ends beyond `reach` are given up. *)
Definition within_reach i :=
  let with_tail tail w := if I.is_empty (I.meet i tail) then w else I.join w tail in
  let w := with_tail (I.upper_extent reach) (with_tail (I.lower_extent (I.neg reach)) (I.meet i (I.join (I.neg reach) reach))) in
  if I.subset i w then w else i.

Lemma within_reach_ok i v : contains (I.convert i) v -> contains (I.convert (within_reach i)) v.
Proof. unfold within_reach. destruct I.subset eqn:S; [intro; eapply I.subset_correct; eassumption | easy]. Qed.

Local Ltac by_interval X Y := eapply inside_nan_or; [
  repeat first [ apply I.neg_correct | apply I.sqrt_correct | apply I.exp_correct | apply I.ln_correct
    | apply I.sin_correct | apply I.cos_correct | apply I.atan_correct
    | apply I.abs_correct | apply I.nearbyint_correct | apply I.add_correct | apply I.sub_correct | apply I.mul_correct
    | apply I.div_correct | apply I.power_int_correct | apply I.fromZ_correct | apply within_reach_ok | exact X | exact Y ] |].

(** * The intervals that entries compute with *)

(* The whole line, in place of Interval's "not an interval". *)
Definition total i := I.meet I.whole i.

Lemma total_ok i x : inside i x -> inside (total i) x.
Proof. apply I.meet_correct, I.whole_correct. Qed.

Definition primitive_range f i := total match f with
  | Opposite => I.neg i | Absolute => I.abs i | Root => I.sqrt bits i
  | Exponential => I.exp bits (within_reach i) | Logarithm => I.ln bits i
  | Sine => I.sin bits i | Cosine => I.cos bits i | Arctangent => I.atan bits i
  | RoundedUp => I.nearbyint rnd_UP i | RoundedDown => I.nearbyint rnd_DN i
  end.

Lemma primitive_range_ok f i x : inside i x -> inside (primitive_range f i) (primitive_value f x).
Proof. intro X. apply total_ok. destruct f; by_interval X X; partially. Qed.

Lemma quotient_ok i j x y : inside i x -> inside j y -> inside (total (I.div bits i j)) (x / y).
Proof. intros X Y. apply total_ok. by_interval X Y. partially. Qed.

Definition lowest i := if I.lower_bounded i then I.singleton (I.lower i) else i.
Definition highest i := if I.upper_bounded i then I.singleton (I.upper i) else i.

Lemma lowest_ok i x : inside i x -> exists y, y <= x /\ inside (lowest i) y.
Proof.
  intro X. unfold lowest. destruct I.lower_bounded eqn:Bounded; [| exists x; split; [lra | easy]].
  apply I.lower_bounded_correct in Bounded as [Real Ends]. eexists. split; [| apply I.singleton_correct].
  assert (Ordered := X). unfold inside in Ordered. rewrite Ends, Real in Ordered by now exists x. apply Ordered.
Qed.

Lemma highest_ok i x : inside i x -> exists y, x <= y /\ inside (highest i) y.
Proof.
  intro X. unfold highest. destruct I.upper_bounded eqn:Bounded; [| exists x; split; [lra | easy]].
  apply I.upper_bounded_correct in Bounded as [Real Ends]. eexists. split; [| apply I.singleton_correct].
  assert (Ordered := X). unfold inside in Ordered. rewrite Ends, Real in Ordered by now exists x. apply Ordered.
Qed.

Lemma midpoint_ok i x : inside i x -> exists y, inside i y /\ inside (I.singleton (I.midpoint i)) y.
Proof.
  intro X. destruct (I.midpoint_correct i) as [Real Within]; [now exists x |]. rewrite Real in Within.
  eexists. split; [exact Within | apply I.singleton_correct].
Qed.

Definition arithmetic : intervals := {|
  encloses := inside; precision := bit_count; nearby_integer := guess;
  anything := I.whole; anything_ok := I.whole_correct;
  integer := I.fromZ bits; integer_ok := I.fromZ_correct bits;
  pi _ := I.pi bits; pi_ok := I.pi_correct bits;
  builtin := primitive_range; builtin_ok := primitive_range_ok;
  add := I.add bits; add_ok i j x y := I.add_correct bits i j (Xreal x) (Xreal y);
  sub := I.sub bits; sub_ok i j x y := I.sub_correct bits i j (Xreal x) (Xreal y);
  mul := I.mul bits; mul_ok i j x y := I.mul_correct bits i j (Xreal x) (Xreal y);
  div i j := total (I.div bits i j); div_ok := quotient_ok;
  meet := I.meet; meet_ok i j x := I.meet_correct i j (Xreal x);
  join := I.join; join_ok i j x := I.join_correct i j (Xreal x);
  below := I.lower_extent; below_ok := I.lower_extent_correct;
  above := I.upper_extent; above_ok := I.upper_extent_correct;
  low_end := lowest; low_end_ok := lowest_ok;
  high_end := highest; high_end_ok := highest_ok;
  middle i := I.singleton (I.midpoint i); middle_ok := midpoint_ok;
  surely_positive := is_positive; surely_positive_ok := is_positive_ok;
  sole_integer := only_integer; sole_integer_ok := only_integer_ok;
  between_ok i x y z Low High := contains_connected _ x z Low High y
|}.

(** * The range of a term on a box *)

Definition unary_range f : I.type -> I.type := enclosure_of (entry_of f) arithmetic.

(* Even a divisor that may be 0 leaves 0 / y at 0. *)
Definition reciprocal j := I.meet I.whole (I.div bits (I.fromZ bits 1) j).

Lemma reciprocal_ok j y : inside j y -> inside (reciprocal j) (/ y).
Proof.
  intro Y. apply I.meet_correct; [apply I.whole_correct |]. rewrite <- (Rmult_1_l (/ y)).
  eapply inside_nan_or; [apply I.div_correct; [apply I.fromZ_correct | exact Y] | partially].
Qed.

Definition binary_range f i j := I.meet I.whole match f with
  | Add => I.add bits i j | Sub => I.sub bits i j | Mul => I.mul bits i j | Div => I.mul bits i (reciprocal j)
  | Pow => match only_integer j with
      | Some n => I.power_int bits i n
      | None => I.exp bits (within_reach (I.mul bits j (I.ln bits i)))
      end
  | Min => @min_on arithmetic i j | Max => @max_on arithmetic i j | Binomial => @binomial_on arithmetic i j
  | Truth _ | Implies => I.whole
  end.

Lemma unary_range_ok f i x : inside i x -> inside (unary_range f i) (apply1 f x).
Proof. exact (enclose_ok _ _ (enclosure_of (entry_of f) arithmetic) i x). Qed.

Lemma binary_range_ok f i j x y : inside i x -> inside j y -> inside (binary_range f i j) (apply2 f x y).
Proof.
  intros X Y. apply I.meet_correct; [apply I.whole_correct |]. destruct f; cbn [apply2].
  1-3: by_interval X Y; partially.
  - exact (I.mul_correct bits _ _ _ _ X (reciprocal_ok _ _ Y)).
  - destruct only_integer eqn:N; by_interval X Y; [| apply weak_general_power; now right].
    rewrite (only_integer_ok _ _ _ Y N). apply weak_power. now right.
  - exact (min_on_ok arithmetic _ _ _ _ X Y).
  - exact (max_on_ok arithmetic _ _ _ _ X Y).
  - exact (@binomial_on_ok arithmetic _ _ _ _ X Y).
  - apply I.whole_correct.
  - apply I.whole_correct.
Qed.

Fixpoint accumulate f (term : Z -> I.type) count k so_far := match count with
  | O => so_far
  | S count => accumulate f term count (k + 1)%Z (binary_range f so_far (term k))
  end.

Lemma accumulate_ok f term exact first count : (forall k, inside (term k) (exact (IZR k))) -> forall done i x, inside i x ->
  inside (accumulate f term count (first + Z.of_nat done) i)
    (fold_left (apply2 f) (map exact (map (fun n => IZR first + INR n) (seq done count))) x).
Proof.
  intro Terms. induction count as [| count Rest]; intros done i x X; [easy |]. cbn [accumulate seq map fold_left].
  replace (first + Z.of_nat done + 1)%Z with (first + Z.of_nat (S done))%Z by lia. apply Rest, binary_range_ok; [easy |].
  now rewrite INR_IZR_INZ, <- plus_IZR.
Qed.

(* A sum or a product, if the same integers are in its range on the whole box. *)
Definition term_by_term f neutral term low high :=
  match only_integer (primitive_range RoundedUp low), only_integer (primitive_range RoundedDown high) with
  | Some first, Some last =>
      if (last - first <? 20000)%Z then accumulate f term (Z.to_nat (last - first + 1)) first (I.fromZ bits neutral) else I.whole
  | _, _ => I.whole
  end.

Lemma term_by_term_ok f neutral term exact low high a b : (forall k, inside (term k) (exact (IZR k))) -> inside low a -> inside high b ->
  inside (term_by_term f neutral term low high) (fold_left (apply2 f) (map exact (integers_between a b)) (IZR neutral)).
Proof.
  intros Terms Low%(primitive_range_ok RoundedUp) High%(primitive_range_ok RoundedDown). unfold term_by_term.
  destruct only_integer as [first |] eqn:First; [apply (only_integer_ok _ _ _ Low), eq_IZR in First as <- | apply I.whole_correct].
  destruct only_integer as [last |] eqn:Last; [apply (only_integer_ok _ _ _ High), eq_IZR in Last as <- | apply I.whole_correct].
  destruct Z.ltb; [| apply I.whole_correct]. rewrite <- (Z.add_0_r (Raux.Zceil a)) at 2.
  apply (accumulate_ok f term exact _ _ Terms 0), I.fromZ_correct.
Qed.

Definition leaf_range (inner : box -> expr -> I.type) (b : box) e := match e with
  | Num q => number q | Var x => b x | Op0 E => I.exp bits (I.fromZ bits 1) | Op0 Pi => I.pi bits
  | Bind k shape low high parts =>
      let by_terms f neutral :=
        let parts := map (inner b) parts in
        let term n := let values := I.fromZ bits n :: parts in inner (fun i => nth i values I.whole) shape in
        term_by_term f neutral term (inner b low) (inner b high) in
      match k with SumOf => by_terms Add 0%Z | ProductOf => by_terms Mul 1%Z | _ => I.whole end
  | _ => I.whole
  end.

Definition is_range inner := forall b p e, within b p -> inside (inner b e) (eval p e).

Lemma leaf_range_ok inner : is_range inner -> is_range (leaf_range inner).
Proof.
  intros Inner b p e InBox. destruct e as [| | [] | | | k shape low high parts]; try apply I.whole_correct;
    [apply number_ok | apply InBox | apply (I.exp_correct _ _ (Xreal 1)), I.fromZ_correct | apply I.pi_correct |].
  assert (Terms : forall n, inside (inner (fun i => nth i (I.fromZ bits n :: map (inner b) parts) I.whole) shape) (body p shape parts (IZR n))).
  { intro n. apply Inner. intros [| i]; [apply I.fromZ_correct |]. unfold slots. simpl. revert i.
    induction parts; intros []; simpl; auto; apply I.whole_correct. }
  rewrite eval_binder. destruct k; try apply I.whole_correct; [apply (term_by_term_ok Add) | apply (term_by_term_ok Mul)]; auto.
Qed.

Fixpoint nested_range levels : box -> expr -> I.type := match levels with
  | O => fun _ _ => I.whole
  | S levels => fun b => evaluate (fun e => leaf_range (nested_range levels) b e) unary_range (fun f _ => binary_range f)
  end.

Definition range := nested_range 20.

Lemma range_ok b p e : within b p -> inside (range b e) (eval p e).
Proof.
  unfold range. revert b p e. generalize 20%nat. intro levels. induction levels as [| levels Inner]; intros b p e InBox; [apply I.whole_correct |].
  apply (evaluate_ok _ _ _ (fun i e => inside i (eval p e))); simpl; auto using unary_range_ok, binary_range_ok.
  - intros v x y H. now rewrite (same_ok p _ _ H).
  - intro. now apply leaf_range_ok.
Qed.

(** * A Taylor model in x, with the other variables as intervals *)

Section OneVariable.
Variables (b : box) (x : nat).
Let u := (bits, degree).
Let X := b x.

(* Only the value at one point matters, so whatever an interval encloses may enter as a constant. *)
Definition allows (r : {r | inside X r}) t y := exists f, Model.approximates X t f /\ nan_or (f (proj1_sig r)) y.

Lemma allows_constant r i y : inside i y -> allows r (Model.const i) y.
Proof. intro Y. eexists. split; [apply Model.const_correct, Y | now right]. Qed.

Lemma allows_range r t y : allows r t y -> inside (total (Model.eval u t X X)) y.
Proof. intros (f & Near & Value). exact (total_ok _ _ (inside_nan_or _ _ _ (Model.eval_correct u Near (proj2_sig r)) Value)). Qed.

Definition primitive_model f := match f with
  | Opposite => Model.opp | Absolute => Model.abs | Root => Model.sqrt | Exponential => Model.exp | Logarithm => Model.ln
  | Sine => Model.sin | Cosine => Model.cos | Arctangent => Model.atan
  | RoundedUp => Model.nearbyint rnd_UP | RoundedDown => Model.nearbyint rnd_DN
  end u X.

Lemma allows_primitive r f t y : allows r t y -> allows r (primitive_model f t) (primitive_value f y).
Proof.
  intros (g & Near & Value). destruct f; eexists; (split; [
    first [ apply Model.opp_correct | apply Model.abs_correct | apply Model.sqrt_correct | apply Model.exp_correct
      | apply Model.ln_correct | apply Model.sin_correct | apply Model.cos_correct | apply Model.atan_correct
      | apply Model.nearbyint_correct ]; apply Near
    | revert Value; partially]).
Qed.

Definition leaf_model e := if mentions x e then match e with Var _ => Model.var | _ => Model.dummy end else Model.const (range b e).

Definition binary_model f exponent s t := match f with
  | Add => Model.add u X s t | Sub => Model.sub u X s t | Mul => Model.mul u X s t | Div => Model.div u X s t
  | Pow => match integer_value exponent with
      | Some n => Model.power_int n u X s
      | None => Model.exp u X (Model.mul u X t (Model.ln u X s))
      end
  | _ => Model.dummy
  end.

Lemma allows_anything r y : allows r Model.dummy y.
Proof. exists (fun _ => Xnan). split; [apply Model.dummy_correct | now left]. Qed.

Lemma allows_operation f exponent r s t y z :
  (f = Pow -> forall n, integer_value exponent = Some n -> z = IZR n) ->
  allows r s y -> allows r t z -> allows r (binary_model f exponent s t) (apply2 f y z).
Proof.
  intros Exponent (g & NearS & ValueS) (h & NearT & ValueT). destruct f; try apply allows_anything.
  1-4: eexists; (split;
    [first [apply Model.add_correct | apply Model.sub_correct | apply Model.mul_correct | apply Model.div_correct];
      [apply NearS | apply NearT] | revert ValueS ValueT; clear Exponent; partially]).
  cbn [binary_model]. destruct integer_value as [n |]; eexists; split.
  - apply Model.power_int_correct, NearS.
  - cbn [apply2]. rewrite (Exponent eq_refl n eq_refl). apply (weak_power (g _)), ValueS.
  - apply Model.exp_correct, Model.mul_correct, Model.ln_correct; eassumption.
  - now apply weak_general_power.
Qed.

Lemma allows_arithmetic f : f <> Pow -> forall r s t y z, allows r s y -> allows r t z -> allows r (binary_model f Zero s t) (apply2 f y z).
Proof. intros ? r s t y z. now apply allows_operation. Qed.

Definition taylor_models : models arithmetic := Build_models arithmetic Model.T _ allows degree
  Model.const (fun t => total (Model.eval u t X X)) primitive_model (Model.add u X) (Model.sub u X) (Model.mul u X)
  allows_constant allows_range allows_primitive
  (allows_arithmetic Add ltac:(discriminate)) (allows_arithmetic Sub ltac:(discriminate)) (allows_arithmetic Mul ltac:(discriminate)).

Definition unary_model f : Model.T -> Model.T := expansion_of (entry_of f) taylor_models.
Definition model e := total (Model.eval u (evaluate leaf_model unary_model binary_model e) X X).

Lemma model_ok p e : within b p -> inside (model e) (eval p e).
Proof.
  intro InBox. set (r := exist (inside X) (p x) (InBox x)). apply (allows_range r).
  apply (evaluate_ok _ _ _ (fun t e => allows r t (eval p e))).
  - intros t a c Same. now rewrite (same_ok p _ _ Same).
  - intro a. unfold leaf_model. destruct mentions eqn:Mentions; [| now apply allows_constant, range_ok].
    destruct a; try apply allows_anything. apply Nat.eqb_eq in Mentions as ->. eexists. split; [apply Model.var_correct | now right].
  - intros f t a. exact (expand_ok _ _ (expansion_of (entry_of f) taylor_models) r t _).
  - intros f s t a c. apply allows_operation. intros _. apply integer_value_ok.
Qed.

End OneVariable.

(** * Taylor bounds in several variables, one at a time *)

Definition is_met b (condition : fact * bool) := match fst condition with
  | Fact l Less r => is_positive (range b (Op2 Sub r l))
  | Fact l Unequal r => is_positive (range b (Op1 Abs (Op2 Sub r l)))
  | _ => false
  end.

Lemma is_met_ok b p f c : within b p -> is_met b (f, c) = true -> holds p f.
Proof.
  intros InBox H. destruct f as [l [] r]; try easy; apply (is_positive_ok _ _ (range_ok b p _ InBox)) in H;
    unfold holds; simpl in *; [lra |]. intro Equal_sides. rewrite Equal_sides, Rminus_diag_eq, Rabs_R0 in H; lra.
Qed.

(* All variables but the last move to their midpoints. The mean value theorem bounds what each move changes. *)
Fixpoint taylor xs b e := match xs with
  | [] => I.whole
  | [x] => model b x e
  | x :: xs =>
      if all (is_met b) (regularity x e) then
        let middle := I.singleton (I.midpoint (b x)) in
        I.add bits (taylor xs (update b x middle) e) (I.mul bits (model b x (derivative x e)) (I.sub bits (b x) middle))
      else I.whole
  end.

Lemma move_ok b p x e m : within b p -> inside (b x) m -> all (is_met b) (regularity x e) = true ->
  exists q, within b q /\ eval p e = along p x e m + eval q (derivative x e) * (p x - m).
Proof.
  intros InBox Middle Met.
  assert (Between : forall t, m <= t <= p x \/ p x <= t <= m -> within b (update p x t)).
  { intros t Range y. unfold update. destruct (Nat.eqb_spec y x) as [-> |]; [| apply InBox].
    destruct Range as [Range | Range]; [exact (contains_connected _ _ _ Middle (InBox x) _ Range) | exact (contains_connected _ _ _ (InBox x) Middle _ Range)]. }
  assert (Regular : forall c t, m <= t <= p x \/ p x <= t <= m -> regular p x c (regularity x e) t).
  { intros c t Range f d H _. eapply is_met_ok, all_ok; eauto. }
  replace (eval p e) with (along p x e (p x)) by (apply eval_ext; intros y _; unfold update; destruct (Nat.eqb_spec y x); congruence).
  destruct (Rtotal_order m (p x)) as [Order | [-> | Order]]; [| exists p; split; [easy | ring] |];
    destruct (mean_value p x e _ _ Order) as (t & Range & H); try (intros; apply Regular; lra);
    exists (update p x t); (split; [apply Between |]); unfold along in *; lra.
Qed.

Lemma taylor_ok xs e : forall b p, within b p -> inside (taylor xs b e) (eval p e).
Proof.
  induction xs as [| x [| y xs] IH]; intros b p InBox; [apply I.whole_correct | now apply model_ok |].
  set (rest := y :: xs) in *. cbn [taylor]. unfold rest at 1. destruct all eqn:Met; [| apply I.whole_correct].
  destruct (I.midpoint_correct (b x)) as [Real Middle]; [now exists (p x); apply InBox |]. rewrite Real in Middle.
  destruct (move_ok b p x e _ InBox Middle Met) as (q & OtherInBox & ->). assert (Single := I.singleton_correct (I.midpoint (b x))).
  apply (I.add_correct bits _ _ (Xreal _) (Xreal _)); [now apply IH, inside_update |].
  apply (I.mul_correct bits _ _ (Xreal _) (Xreal _)); [now apply model_ok |].
  apply (I.sub_correct bits _ _ (Xreal _) (Xreal _)); [apply InBox | easy].
Qed.

(** * And in all at once *)

Definition joint_taylor xs b e : I.type :=
  let centre x := I.singleton (I.midpoint (b x)) in
  let sides : list arithmetic := map (fun x => I.sub bits (b x) (centre x)) xs in
  let leaf e := match e with Var x => @coordinate arithmetic xs x (centre x) | _ => @Level arithmetic (range b e) end in
  values (evaluate leaf (joint_unary degree sides) (joint_binary degree sides) e) sides.

Lemma joint_taylor_ok xs e b p : within b p -> inside (joint_taylor xs b e) (eval p e).
Proof.
  intro InBox. unfold joint_taylor. set (sides := map _ xs). set (c x := proj_val (I.F.convert (I.midpoint (b x)))).
  assert (Sides : Forall2 (@encloses arithmetic) sides (map (fun x => p x - c x) xs)).
  { unfold sides. clear sides. induction xs; constructor; [| easy]. apply (sub_ok arithmetic); [apply InBox | apply I.singleton_correct]. }
  set (r := exist _ _ Sides : @place_in_box arithmetic sides). apply (@values_ok arithmetic _ _ _ _ Sides).
  apply (evaluate_ok _ _ _ (fun P e => @passes arithmetic sides r P (eval p e))).
  - intros P a d Same. now rewrite (same_ok p _ _ Same).
  - intros []; try (now apply (range_ok b p)). apply (@coordinate_ok arithmetic p c), I.singleton_correct.
  - intros f P a. apply joint_unary_ok.
  - intros f P Q a d. apply joint_binary_ok. intro. apply integer_value_ok.
Qed.

(* Writes a power of a positive base with exp and ln, which have derivatives. *)
Fixpoint smooth b e := match e with
  | Op1 f a => Op1 f (smooth b a)
  | Op2 f a c =>
      if binary_beq f Pow &&& (if integer_value c then false else is_positive (range b a))
      then Op1 Exp (Op2 Mul (smooth b c) (Op1 Ln (smooth b a))) else Op2 f (smooth b a) (smooth b c)
  | _ => e
  end.

Lemma smooth_ok b p e : within b p -> eval p (smooth b e) = eval p e.
Proof.
  intro InBox. induction e as [| | | f a Left | f a Left c Right |]; cbn [smooth]; trivial; [simpl; congruence |].
  destruct binary_beq eqn:IsPower; [destruct integer_value; [| destruct is_positive eqn:Positive] |]; simpl; rewrite Left, Right; trivial.
  apply internal_binary_dec_bl in IsPower as ->. symmetry. exact (power_positive _ _ (is_positive_ok _ _ (range_ok b p a InBox) Positive)).
Qed.

(** * Bisection *)

Fixpoint bisect depth xs b e : bool :=
  is_positive (range b e) ||| (0 <? degree)%nat &&& is_positive ((if jointly then joint_taylor else taylor) xs b (smooth b e)) |||
  match depth, xs with
  | S depth, x :: xs =>
      let (low, high) := I.bisect (b x) in
      bisect depth (xs ++ [x]) (update b x low) e &&& bisect depth (xs ++ [x]) (update b x high) e
  | _, _ => false
  end.

Lemma bisect_ok p e depth : forall xs b, within b p -> bisect depth xs b e = true -> 0 < eval p e.
Proof.
  assert (Taylor : forall xs b, within b p -> inside ((if jointly then joint_taylor else taylor) xs b (smooth b e)) (eval p e)).
  { intros xs b InBox. rewrite <- (smooth_ok b p e InBox). destruct jointly; [now apply joint_taylor_ok | now apply taylor_ok]. }
  induction depth; intros xs b InBox H; cbn [bisect] in H; split_tests; eauto using is_positive_ok, range_ok; try easy.
  destruct xs as [| x]; [easy |]. generalize (I.bisect_correct _ _ (InBox x)). destruct I.bisect. split_tests.
  intros [Half | Half]; [eapply IHdepth, H | eapply IHdepth, H0];
    intro y; unfold update; destruct (Nat.eqb_spec y x) as [-> |]; auto.
Qed.

(* Narrows the box by a fact that compares a variable with a constant. *)
Definition narrow (f : fact) (b : box) : box :=
  let side x e extent b := match x, is_constant e with
    | Var x, true => update b x (I.meet (b x) (extent (range b e)))
    | _, _ => b
    end in
  if is_order (rel f) then side (lhs f) (rhs f) I.lower_extent (side (rhs f) (lhs f) I.upper_extent b) else b.

Lemma narrow_ok p f b : holds p f -> within b p -> within (narrow f b) p.
Proof.
  intros H InBox. unfold narrow. destruct is_order eqn:Order; [| easy]. apply (is_order_ok _ _ Order) in H.
  assert (Side : forall x e extent b, within b p -> (forall i, inside i (eval p e) -> inside (extent i) (eval p x)) ->
    within match x, is_constant e with Var x, true => update b x (I.meet (b x) (extent (range b e))) | _, _ => b end p).
  { intros [| x | | | |] e extent outer InOuter Extent; try easy. destruct is_constant; [| easy]. intro y. unfold update.
    destruct (Nat.eqb_spec y x) as [-> |]; [| apply InOuter]. apply I.meet_correct; [apply InOuter | now apply Extent, range_ok]. }
  repeat apply Side; trivial; intros i X; [eapply I.upper_extent_correct | eapply I.lower_extent_correct]; eassumption.
Qed.

(* `xs` are the variables of e, in the order in which the kernel took them. *)
Definition shows_positive depth xs bounds e :=
  let b := match xs with [] => fun _ => I.whole | _ => fold_right narrow (fun _ => I.whole) bounds end in
  any (fun x => I.is_empty (b x)) xs |||
  bisect (if all (fun x => I.bounded (b x)) xs then depth + 6 * length xs else 0) xs b e.

Lemma shows_positive_ok p depth xs bounds e : hold p bounds -> shows_positive depth xs bounds e = true -> 0 < eval p e.
Proof.
  intro Bounds. unfold shows_positive. set (b := match xs with [] => fun _ : nat => I.whole | _ => _ end). assert (InBox : within b p).
  { unfold b. destruct xs; [intro; apply I.whole_correct |]. clear b. unfold hold in Bounds.
    induction bounds; [intro; apply I.whole_correct | apply narrow_ok; simpl in Bounds; auto]. }
  intro. split_tests; [| eauto using bisect_ok]. apply any_ok in H as (x & _ & H). now destruct (I.is_empty_correct _ _ (InBox x) H).
Qed.

End Precision.
End Bisection.

(** * With machine floats, and with long ones *)

Module Long := Floats.Long.
Module Machine := Primitive_ops.PrimitiveFloat.
Module LongIntervals := Float_full.FloatIntervalFull Long.
Module MachineIntervals := Float_full.FloatIntervalFull Machine.
Module Precise := Bisection LongIntervals.
Module Quick := Bisection MachineIntervals.

Definition integer_part (x : float Zaux.radix2) := match x with
  | Float negative m k => if (Z.abs k <? 2 ^ 22)%Z then Z.shiftl (if negative then Zneg m else Zpos m) k else 0%Z
  | _ => 0%Z
  end.

Definition quickly jointly degree :=
  let bits := Machine.PtoP 53 in
  Quick.shows_positive bits 53 jointly degree (fun i => integer_part (Machine.toF (MachineIntervals.lower i))) (MachineIntervals.fromZ bits 1024).

(* Arb gives up on exp at the same size. *)
Definition precisely bits jointly degree :=
  Precise.shows_positive (Long.PtoP bits) (Zpos bits) jointly degree (fun i => integer_part (Long.toF (LongIntervals.lower i)))
    (LongIntervals.singleton (Specific_ops.Float 1%bigZ (BigZ.of_Z (Z.max 128 (2 * Zpos bits))))).

(* Machine floats and few bits are much faster and mostly enough.
   Interval rounds otherwise than Arb, hence the reserves. *)
Definition enclosed (bits : positive) jointly degree depth xs bounds e :=
  quickly jointly degree depth xs bounds e |||
  any (fun bits => precisely bits jointly degree depth xs bounds e)
    (filter (fun fewer => fewer <? bits) [64; 256; 2048] ++ [bits + 16; 2 * bits + 64])%positive.

Theorem enclosed_ok p bits jointly degree depth xs bounds e : hold p bounds -> enclosed bits jointly degree depth xs bounds e = true -> 0 < eval p e.
Proof.
  intro Bounds. unfold enclosed. destruct (quickly jointly degree depth xs bounds e) eqn:Quickly.
  - intros _. revert Bounds Quickly. unfold quickly. apply Quick.shows_positive_ok.
  - intros (more & _ & H)%any_ok. revert Bounds H. unfold precisely. apply Precise.shows_positive_ok.
Qed.
