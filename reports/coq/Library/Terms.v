(* Written by `verify coq`, format 1. *)

(* The kernel's terms, facts and sequents, and what they mean (verify/kernel/facts.py). *)

From Coq Require Export Bool.
From Coq Require Import Reals List Lra Lia Qreals Qround Rlogic Classical_Prop FunctionalExtensionality.
From Bignums Require Import BigQ.
From Verify.Library Require Import Meaning.
Import ListNotations.
Local Open Scope R_scope.

(** * Lazy tests *)

(* && and || would evaluate both sides, as would existsb and forallb. *)
Open Scope lazy_bool_scope.

Ltac split_tests := repeat match goal with
  | H : (if _ then _ else false) = true |- _ => apply andb_prop in H; destruct H
  | H : (if _ then true else _) = true |- _ => apply Bool.orb_prop in H; destruct H
  end.

Definition any {A} (test : A -> bool) :=
  fix any l := match l with [] => false | a :: l => test a ||| any l end.

Lemma any_ok {A} test (l : list A) : any test l = true -> exists a, In a l /\ test a = true.
Proof. apply existsb_exists. Qed.

Definition all {A} (test : A -> bool) :=
  fix all l := match l with [] => true | a :: l => test a &&& all l end.

Lemma all_ok {A} test (l : list A) : all test l = true -> forall a, In a l -> test a = true.
Proof. apply forallb_forall. Qed.

Definition pairwise {A} (test : A -> A -> bool) :=
  fix pairwise l m := match l, m with [], [] => true | a :: l, b :: m => test a b &&& pairwise l m | _, _ => false end.

Lemma pairwise_ok {A B} test (value : A -> B) l : Forall (fun a => forall b, test a b = true -> value a = value b) l ->
  forall m, pairwise test l m = true -> map value l = map value m.
Proof. induction 1; intros [] Tested; try easy. simpl in *. split_tests. f_equal; auto. Qed.

(** * Numbers *)

Definition real (q : bigQ) : R := Q2R (BigQ.to_Q q).

Lemma real_eq p q : BigQ.eq_bool p q = true -> real p = real q.
Proof. rewrite BigQ.spec_eq_bool. intro. now apply Qeq_eqR, Qeq_bool_eq. Qed.

Definition of_Z (n : Z) : bigQ := BigQ.Qz (BigZ.of_Z n).

Lemma real_of_Z n : real (of_Z n) = IZR n.
Proof. unfold real, Q2R. simpl. rewrite BigZ.spec_of_Z. field. Qed.

Lemma real_0 : real BigQ.zero = 0. Proof. exact (real_of_Z 0). Qed.
Lemma real_1 : real BigQ.one = 1. Proof. exact (real_of_Z 1). Qed.

Lemma power_integer x n : power x (IZR n) = powerRZ x n.
Proof.
  unfold power, floor. rewrite Raux.Zfloor_IZR.
  destruct Rlt_dec; [now rewrite powerRZ_Rpower | now destruct Req_EM_T].
Qed.

Lemma power_two x : power x 2 = x * x.
Proof. rewrite power_integer. simpl. ring. Qed.

Lemma power_positive x y : 0 < x -> power x y = exp (y * ln x).
Proof. unfold power. now destruct Rlt_dec. Qed.

Lemma floor_integer n : floor (IZR n) = IZR n.
Proof. unfold floor. now rewrite Raux.Zfloor_IZR. Qed.

(** * Terms and their values *)

Inductive constant := E | Pi.
Inductive unary := Neg | Sqrt | Exp | Ln | Log2 | Log10 | Abs | Ceil | Floor | Erfc | Sin | Cos | Atan | Factorial.
Inductive relation := Less | AtMost | Equal | Unequal | Integer | HasPower | NoPower.
Inductive binary := Add | Sub | Mul | Div | Pow | Min | Max | Binomial | Truth (r : relation) | Implies.
Inductive binder := SumOf | ProductOf | IntegralOf | LimitOf | HasLimit | IsContinuous | Always.
Scheme Equality for constant.
Scheme Equality for unary.
Scheme Equality for relation.
Scheme Equality for binary.
Scheme Equality for binder.

(* A binder is a function of its ends and its parts (verify/language/binders.py). In its shape, variable 0 is the
   index and the others stand for the parts, so nothing can be captured. One without ends has 0 for both. *)
Inductive expr :=
  | Num (q : bigQ) | Var (x : nat) | Op0 (c : constant) | Op1 (f : unary) (a : expr) | Op2 (f : binary) (a b : expr)
  | Bind (k : binder) (shape low high : expr) (parts : list expr).

Lemma expr_induction (P : expr -> Prop) :
  (forall q, P (Num q)) -> (forall x, P (Var x)) -> (forall c, P (Op0 c)) ->
  (forall f a, P a -> P (Op1 f a)) -> (forall f a, P a -> forall b, P b -> P (Op2 f a b)) ->
  (forall k shape low high parts, P shape -> P low -> P high -> Forall P parts -> P (Bind k shape low high parts)) ->
  forall e, P e.
Proof.
  intros OfNum OfVar OfOp0 OfOp1 OfOp2 OfBind. fix self 1.
  intros []; [apply OfNum | apply OfVar | apply OfOp0 | apply OfOp1, self | apply OfOp2; apply self | apply OfBind; try apply self].
  induction parts; constructor; [apply self | assumption].
Qed.

Notation Zero := (Num BigQ.zero).
Notation One := (Num BigQ.one).

Definition related r x y : Prop := match r with
  | Less => x < y | AtMost => x <= y | Equal => x = y | Unequal => x <> y
  | Integer => is_integer x | HasPower => power_defined x y | NoPower => ~ power_defined x y
  end.

Definition truth (P : Prop) : R := if sig_not_dec P then 1 else 0.

Lemma truth_ok P : 0 < truth P <-> P.
Proof. unfold truth. destruct sig_not_dec as [Holds%NNPP |]; split; easy || lra. Qed.

Definition apply0 c := match c with E => exp 1 | Pi => PI end.

Definition apply1 f := match f with
  | Neg => Ropp | Sqrt => sqrt | Exp => exp | Ln => ln | Log2 => log2 | Log10 => log10
  | Abs => Rabs | Ceil => ceil | Floor => floor | Erfc => erfc
  | Sin => sin | Cos => cos | Atan => atan | Factorial => factorial
  end.

Definition apply2 f := match f with
  | Add => Rplus | Sub => Rminus | Mul => Rmult | Div => Rdiv | Pow => power | Min => Rmin | Max => Rmax
  | Binomial => binomial | Truth r => fun x y => truth (related r x y) | Implies => fun x y => truth (0 < x -> 0 < y)
  end.

Definition apply_binder k (body : R -> R) low high := match k with
  | SumOf => sum_over body low high | ProductOf => product_over body low high | IntegralOf => integral body low high
  | LimitOf => limit body | HasLimit => truth (converges body)
  | IsContinuous => truth (continuous_between body low high) | Always => truth (forall t, 0 < body t)
  end.

Definition point := nat -> R.
Definition slots (values : list R) : point := fun i => nth i values 0.

Fixpoint eval (p : point) e : R := match e with
  | Num q => real q
  | Var x => p x
  | Op0 c => apply0 c
  | Op1 f a => apply1 f (eval p a)
  | Op2 f a b => apply2 f (eval p a) (eval p b)
  | Bind k shape low high parts =>
      apply_binder k (fun t => eval (slots (t :: map (eval p) parts)) shape) (eval p low) (eval p high)
  end.

Arguments real : simpl never.

(* Long sums lean to the left, so their right ends tell them apart sooner. *)
Fixpoint same a b : bool := match a, b with
  | Num p, Num q => BigQ.eq_bool p q
  | Var x, Var y => Nat.eqb x y
  | Op0 c, Op0 d => constant_beq c d
  | Op1 f a, Op1 g b => unary_beq f g &&& same a b
  | Op2 f a a', Op2 g b b' => binary_beq f g &&& (same a' b' &&& same a b)
  | Bind k shape a a' parts, Bind l other b b' others =>
      binder_beq k l &&& (same a' b' &&& (same a b &&& (same shape other &&& pairwise same parts others)))
  | _, _ => false
  end.

Lemma same_ok p a : forall b, same a b = true -> eval p a = eval p b.
Proof.
  revert p. induction a as [| | | | | k shape low high parts Shape Low High Parts] using expr_induction;
    intros p [] H; try discriminate; simpl in *; split_tests.
  - now apply real_eq.
  - apply Nat.eqb_eq in H. now subst.
  - apply internal_constant_dec_bl in H. now subst.
  - apply internal_unary_dec_bl in H. subst. f_equal. auto.
  - apply internal_binary_dec_bl in H. subst. f_equal; auto.
  - apply internal_binder_dec_bl in H. subst. f_equal; auto. extensionality t. erewrite (pairwise_ok same (eval p) parts); eauto.
    revert Parts. apply Forall_impl. auto.
Qed.

Definition integer_value e : option Z := match e with
  | Num q => let n := Qfloor (BigQ.to_Q q) in if BigQ.eq_bool q (of_Z n) then Some n else None
  | _ => None
  end.

Lemma integer_value_ok p e n : integer_value e = Some n -> eval p e = IZR n.
Proof.
  destruct e; try discriminate. unfold integer_value. destruct BigQ.eq_bool eqn:H; intros [= <-].
  rewrite <- real_of_Z. now apply real_eq.
Qed.

(** * Variables *)

Fixpoint mentions x e : bool := match e with
  | Var y => Nat.eqb y x
  | Op1 _ a => mentions x a
  | Op2 _ a b => mentions x b ||| mentions x a
  | Bind _ _ low high parts => mentions x high ||| mentions x low ||| any (mentions x) parts
  | _ => false
  end.

Definition update {A} (p : nat -> A) x v := fun y => if Nat.eqb y x then v else p y.

Lemma update_same {A} p x (v : A) : update p x v x = v.
Proof. unfold update. now rewrite Nat.eqb_refl. Qed.

Lemma update_again {A} p x (u v : A) : update (update p x u) x v = update p x v.
Proof. extensionality y. unfold update. now destruct Nat.eqb. Qed.

Lemma eval_ext p q e : (forall x, mentions x e = true -> p x = q x) -> eval p e = eval q e.
Proof.
  induction e as [| | | | ? e1 IHe1 e2 IHe2 | k shape low high parts _ Low High Parts] using expr_induction;
    simpl; intro H; auto using Nat.eqb_refl; f_equal; auto.
  - apply IHe1. intros x M. apply H. rewrite M. now destruct (mentions x e2).
  - apply IHe2. intros x M. apply H. now rewrite M.
  - extensionality t. do 3 f_equal. apply map_ext_in. intros a Listed. apply (proj1 (Forall_forall _ _) Parts a Listed). intros x M.
    apply H, orb_true_intro. right. apply existsb_exists. eauto.
  - apply Low. intros x M. apply H. rewrite M. now destruct (mentions x high).
  - apply High. intros x M. apply H. now rewrite M.
Qed.

Lemma eval_free p x v e : mentions x e = false -> eval (update p x v) e = eval p e.
Proof. intro H. apply eval_ext. intros y M. unfold update. destruct (Nat.eqb_spec y x); congruence. Qed.

Fixpoint replace (values : nat -> expr) e := match e with
  | Var x => values x
  | Op1 f a => Op1 f (replace values a)
  | Op2 f a b => Op2 f (replace values a) (replace values b)
  | Bind k shape low high parts => Bind k shape (replace values low) (replace values high) (map (replace values) parts)
  | _ => e
  end.

Lemma replace_ok p values e : eval p (replace values e) = eval (fun x => eval p (values x)) e.
Proof.
  induction e as [| | | | | k shape low high parts _ Low High Parts] using expr_induction; simpl; try congruence.
  now rewrite Low, High, map_map, (map_ext_Forall _ _ Parts).
Qed.

Definition after p (values : nat -> expr) : point := fun x => eval p (values x).

Lemma after_update p x e : after p (update Var x e) = update p x (eval p e).
Proof. extensionality y. unfold after, update. now destruct Nat.eqb. Qed.

Lemma replace_one_ok p x a e : eval p (replace (update Var x a) e) = eval (update p x (eval p a)) e.
Proof. rewrite <- after_update. apply replace_ok. Qed.

Fixpoint is_constant e := match e with
  | Var _ => false
  | Op1 _ a => is_constant a
  | Op2 _ a b => is_constant a &&& is_constant b
  | Bind _ _ low high parts => is_constant low &&& is_constant high &&& all is_constant parts
  | _ => true
  end.

Lemma is_constant_ok p q e : is_constant e = true -> eval p e = eval q e.
Proof.
  induction e as [| | | | | k shape low high parts _ Low High Parts] using expr_induction; simpl; intro H; split_tests;
    try easy; f_equal; auto.
  extensionality t. do 3 f_equal. apply map_ext_in. rewrite Forall_forall in Parts. eauto using all_ok.
Qed.

(** * Opening and making binders *)

Definition body p shape parts t := eval (slots (t :: map (eval p) parts)) shape.
Definition body_at shape parts index := replace (fun i => nth i (index :: parts) Zero) shape.

Lemma eval_binder p k shape low high parts :
  eval p (Bind k shape low high parts) = apply_binder k (body p shape parts) (eval p low) (eval p high).
Proof. reflexivity. Qed.

Lemma body_at_ok p shape parts index : eval p (body_at shape parts index) = body p shape parts (eval p index).
Proof.
  unfold body_at, body, slots. rewrite replace_ok. apply eval_ext. intros i _.
  rewrite <- (map_nth (eval p)). simpl eval at 2. now rewrite real_0.
Qed.

Lemma body_free p x v shape parts : any (mentions x) parts = false -> body (update p x v) shape parts = body p shape parts.
Proof.
  intro Free. unfold body. replace (map (eval (update p x v)) parts) with (map (eval p) parts); [easy |].
  induction parts; [easy |]. apply orb_false_elim in Free as []. simpl. rewrite eval_free, IHparts; easy.
Qed.

Definition in_turn {A S} (step : A -> S -> A * S) := fix in_turn l state := match l with
  | [] => ([], state)
  | a :: l => let (b, state) := step a state in let (m, state) := in_turn l state in (b :: m, state)
  end.

Definition has_ends k := match k with LimitOf | HasLimit | Always => false | _ => true end.

(* The shape of e in the index x. Each largest part without x joins those that are found already. *)
Fixpoint shape_of x e (found : list expr) : expr * list expr :=
  if mentions x e then match e with
    | Op1 f a => let (a, found) := shape_of x a found in (Op1 f a, found)
    | Op2 f a b => let (a, found) := shape_of x a found in let (b, found) := shape_of x b found in (Op2 f a b, found)
    | Bind k shape a b parts =>
        let (a, found) := if has_ends k then shape_of x a found else (Zero, found) in
        let (b, found) := if has_ends k then shape_of x b found else (Zero, found) in
        let (parts, found) := in_turn (shape_of x) parts found in (Bind k shape a b parts, found)
    | _ => (Var 0, found)
    end
  else (Var (S (length found)), found ++ [e]).

Definition bind k x e low high := let (shape, parts) := shape_of x e [] in Bind k shape low high parts.

Section Shape.
Variables (p : point) (x : nat) (t : R) (final : list expr).
Let starts found := exists rest, final = found ++ rest.
Let inner := slots (t :: map (eval p) final).
Let is_right e := forall found, starts (snd (shape_of x e found)) ->
  starts found /\ eval inner (fst (shape_of x e found)) = eval (update p x t) e.

Lemma part_ok e found : mentions x e = false -> starts (found ++ [e]) ->
  starts found /\ inner (S (length found)) = eval (update p x t) e.
Proof.
  intros Free [rest Split]. rewrite <- app_assoc in Split. split; [eexists; exact Split |].
  rewrite eval_free by easy. unfold inner, slots. rewrite Split. clear. now induction found.
Qed.

Lemma shapes_ok parts : Forall is_right parts -> forall found, starts (snd (in_turn (shape_of x) parts found)) ->
  starts found /\ map (eval inner) (fst (in_turn (shape_of x) parts found)) = map (eval (update p x t)) parts.
Proof.
  induction 1 as [| a rest First _ Rest]; [easy |]. intro found. simpl. specialize (First found). destruct shape_of as [s next].
  specialize (Rest next). destruct in_turn. simpl in *. intros [[? <-]%First <-]%Rest. easy.
Qed.

Lemma shape_of_ok e : is_right e.
Proof.
  induction e as [| y | | f a A | f a A b B | k shape a b parts _ A B Parts] using expr_induction; intro found; cbn [shape_of];
    destruct mentions eqn:Mentions; try discriminate; try (now apply part_ok).
  - apply Nat.eqb_eq in Mentions as ->. simpl. now rewrite update_same.
  - specialize (A found). destruct shape_of. simpl in *. now intros [? <-]%A.
  - specialize (A found). destruct shape_of as [? next]. specialize (B next). destruct shape_of. simpl in *. now intros [[? <-]%A <-]%B.
  - destruct has_ends eqn:Ends.
    + specialize (A found). destruct shape_of as [? next]. specialize (B next). destruct shape_of as [? last].
      generalize (shapes_ok _ Parts last). destruct in_turn. simpl in *. now intros Each [[[? <-]%A <-]%B <-]%Each.
    + generalize (shapes_ok _ Parts found). destruct in_turn. simpl. intros Each [? <-]%Each. now destruct k.
Qed.

End Shape.

Lemma bind_ok p k x e low high :
  eval p (bind k x e low high) = apply_binder k (fun t => eval (update p x t) e) (eval p low) (eval p high).
Proof.
  unfold bind. destruct shape_of as [shape parts] eqn:Made. simpl. f_equal. extensionality t.
  generalize (shape_of_ok p x t parts e []). rewrite Made. intro H. apply H. exists []. now rewrite app_nil_r.
Qed.

(** * Facts *)

Record fact := Fact { lhs : expr; rel : relation; rhs : expr }.

Definition holds p f := related (rel f) (eval p (lhs f)) (eval p (rhs f)).
Definition hold p fs := forall f, In f fs -> holds p f.

Definition falsehood := Fact Zero Less Zero.

Lemma falsehood_fails p : ~ holds p falsehood.
Proof. apply Rlt_irrefl. Qed.

Definition same_fact f g := relation_beq (rel f) (rel g) &&& (same (rhs f) (rhs g) &&& same (lhs f) (lhs g)).

Lemma same_fact_ok p f g : same_fact f g = true -> holds p f <-> holds p g.
Proof.
  unfold same_fact, holds. intro. split_tests. apply internal_relation_dec_bl in H.
  now rewrite H, (same_ok p _ _ H0), (same_ok p _ _ H1).
Qed.

Definition among fs f := any (same_fact f) fs.

Lemma among_ok p fs f : hold p fs -> among fs f = true -> holds p f.
Proof. intros H (g & I & S)%any_ok. apply (same_fact_ok p _ _ S). auto. Qed.

Definition replace_fact values f := Fact (replace values (lhs f)) (rel f) (replace values (rhs f)).

Lemma replace_fact_ok p values f : holds p (replace_fact values f) = holds (fun x => eval p (values x)) f.
Proof. unfold holds. simpl. now rewrite !replace_ok. Qed.

Definition about x f := mentions x (lhs f) ||| mentions x (rhs f).

Lemma holds_free p x v f : about x f = false -> holds (update p x v) f = holds p f.
Proof. intros []%Bool.orb_false_elim. unfold holds. now rewrite !eval_free. Qed.

Definition integer_fact e := Fact e Integer Zero.

Definition negation (f : fact) := let (l, r, h) := f in match r with
  | Less => Fact h AtMost l | AtMost => Fact h Less l | Equal => Fact l Unequal h | Unequal => Fact l Equal h
  | HasPower => Fact l NoPower h | NoPower => Fact l HasPower h | Integer => Fact (Op1 Floor l) Less l
  end.

Lemma fraction_ok x : floor x < x <-> ~ is_integer x.
Proof.
  split; [intros Below [n ->]; rewrite floor_integer in Below; lra |].
  intro Fraction. destruct (Raux.Zfloor_lb x); [easy |]. destruct Fraction. eexists. eauto.
Qed.

Lemma negation_ok p f : holds p (negation f) <-> ~ holds p f.
Proof. destruct f as [l [] r]; unfold holds; simpl; try lra; [apply fraction_ok | easy | split; [tauto | apply NNPP]]. Qed.

(** * Lists of facts *)

Definition except closed := filter (fun f => negb (among closed f)).

Lemma except_ok p closed fs : hold p closed -> hold p (except closed fs) -> hold p fs.
Proof.
  intros Closed H f Listed. destruct (among closed f) eqn:Among; [exact (among_ok p _ _ Closed Among) |]. apply H, filter_In. now rewrite Among.
Qed.

Lemma hold_app p fs gs : hold p (fs ++ gs) -> hold p fs /\ hold p gs.
Proof. unfold hold. auto using in_or_app. Qed.

Lemma hold_one p f : holds p f -> hold p [f].
Proof. now intros H g [<- | []]. Qed.

Lemma hold_cons p f fs : hold p (f :: fs) <-> holds p f /\ hold p fs.
Proof. unfold hold. rewrite <- !Forall_forall. apply Forall_cons_iff. Qed.

Lemma hold_both p fs gs : hold p (fs ++ gs) <-> hold p fs /\ hold p gs.
Proof. unfold hold. rewrite <- !Forall_forall. apply Forall_app. Qed.

Lemma hold_nil p : hold p [] <-> True.
Proof. easy. Qed.

Lemma all_among_ok p premises fs : hold p premises -> all (among premises) fs = true -> hold p fs.
Proof. intros Premises Each f Listed. eauto using among_ok, all_ok. Qed.

(** * Bounds on one variable *)

Definition is_order r := match r with Less | AtMost => true | _ => false end.

Lemma is_order_ok p f : is_order (rel f) = true -> holds p f -> eval p (lhs f) <= eval p (rhs f).
Proof. unfold holds. destruct (rel f); try easy. simpl. lra. Qed.

Definition is_bound x f bound other := is_order (rel f) &&& same bound (Var x) &&& negb (mentions x other).
Definition free_of x := filter (fun f => negb (about x f)).

Lemma free_of_ok p x t fs : hold p (free_of x fs) ->
  (forall f, In f fs -> about x f = true -> holds (update p x t) f) -> hold (update p x t) fs.
Proof.
  intros Free Tied f Listed. destruct (about x f) eqn:About; [auto |]. rewrite holds_free by easy. apply Free, filter_In. now rewrite About.
Qed.

Lemma is_bound_ok p x t f bound other : is_bound x f bound other = true ->
  (rel f = Less \/ rel f = AtMost) /\ eval (update p x t) bound = t /\ eval (update p x t) other = eval p other.
Proof.
  intros [[Order Same]%andb_prop Free%negb_true_iff]%andb_prop. rewrite (same_ok _ _ _ Same), (eval_free _ _ _ _ Free).
  repeat split; [destruct (rel f); auto; easy | apply update_same].
Qed.

(** * Sequents *)

Record sequent := Sequent { assumptions : list fact; conclusion : fact }.

Definition valid s := forall p, hold p (assumptions s) -> holds p (conclusion s).
