(* Written by `verify coq`, format 1. *)

(* Identities of the field laws (verify/kernel/algebra.py), on the polynomials of Coq's ring tactic. *)

From Coq Require Import Reals List Lra Lia Qreals Ring_polynom.
From Bignums Require Import BigQ.
From Verify.Library Require Import Meaning Terms Signs.
Import ListNotations.
Local Open Scope R_scope.

(** * Polynomials *)

Definition poly := Pol bigQ.
Definition unit : poly := Pc BigQ.one.
Definition plus := Padd BigQ.zero BigQ.add_norm BigQ.eq_bool.
Definition times := Pmul BigQ.zero BigQ.one BigQ.add_norm BigQ.mul_norm BigQ.eq_bool.
Definition opposite := Popp BigQ.opp.
Definition equal := Peq BigQ.eq_bool.
Definition unknown := mk_X BigQ.zero BigQ.one.
Definition value := Pphi 0 Rplus Rmult real.

Lemma coefficients : ring_morph 0 1 Rplus Rmult Rminus Ropp eq
  BigQ.zero BigQ.one BigQ.add_norm BigQ.mul_norm BigQ.sub_norm BigQ.opp BigQ.eq_bool real.
Proof.
  split; auto using real_0, real_1, real_eq; intros; unfold real;
    rewrite <- ?Q2R_plus, <- ?Q2R_minus, <- ?Q2R_mult, <- ?Q2R_opp; apply Qeq_eqR;
    auto using BigQ.spec_add_norm, BigQ.spec_sub_norm, BigQ.spec_mul_norm, BigQ.spec_opp.
Qed.

Local Notation equality := (Eqsth R).
Local Notation extensional := (Eq_ext Rplus Rmult Ropp).
Local Notation of_ring lemma :=
  (lemma _ _ _ _ _ _ _ _ equality extensional (Rth_ARth equality extensional RTheory) _ _ _ _ _ _ _ _ _ coefficients).

Lemma plus_ok l P Q : value l (plus P Q) = value l P + value l Q.
Proof. apply (of_ring (@Padd_ok)). Qed.
Lemma times_ok l P Q : value l (times P Q) = value l P * value l Q.
Proof. apply (of_ring (@Pmul_ok)). Qed.
Lemma opposite_ok l P : value l (opposite P) = - value l P.
Proof. apply (of_ring (@Popp_ok)). Qed.
Lemma unknown_ok l i : value l (unknown i) = BinList.nth 0 i l.
Proof. symmetry. apply (of_ring (@mkX_ok)). Qed.
Lemma equal_ok l P Q : equal P Q = true -> value l P = value l Q.
Proof. intro H. exact (Peq_ok equality extensional coefficients _ _ H l). Qed.

(** * Quotients *)

(* A numerator over a list of factors. Without a gcd, equal factors are what keeps sums small. *)
Definition quotient : Type := poly * list poly.

Definition times_all := fold_right times.
Definition product l := fold_right (fun P x => value l P * x) 1.

Lemma times_all_ok l P D : value l (times_all P D) = value l P * product l D.
Proof. induction D; simpl; rewrite ?times_ok, ?IHD; ring. Qed.

Lemma product_app l D F : product l (D ++ F) = product l D * product l F.
Proof. induction D; simpl; rewrite ?IHD; ring. Qed.

Fixpoint without P D : option (list poly) := match D with
  | [] => None
  | Q :: D => if equal P Q then Some D else option_map (cons Q) (without P D)
  end.

Lemma without_ok l P D : forall F, without P D = Some F -> product l D = value l P * product l F.
Proof.
  induction D as [| Q]; simpl; [easy |]. destruct equal eqn:H.
  - intros F [= <-]. now rewrite (equal_ok l _ _ H).
  - destruct without; intros F [= <-]. simpl. rewrite (IHD _ eq_refl). ring.
Qed.

(* The factors that only D has, and those that only F has. *)
Fixpoint apart D F : list poly * list poly := match D with
  | [] => ([], F)
  | P :: D => match without P F with Some F => apart D F | None => let (D, F) := apart D F in (P :: D, F) end
  end.

Lemma apart_ok l D : forall F, exists common,
  product l D = common * product l (fst (apart D F)) /\ product l F = common * product l (snd (apart D F)).
Proof.
  induction D as [| P]; simpl; intro F; [exists 1; split; ring |]. destruct without as [G |] eqn:W.
  - destruct (IHD G) as (c & -> & H). exists (value l P * c). rewrite (without_ok l _ _ _ W), H. split; ring.
  - destruct (IHD F) as (c & -> & ->). exists c. destruct apart. simpl. split; ring.
Qed.

Definition add (u v : quotient) : quotient :=
  let (D, F) := apart (snd u) (snd v) in (plus (times_all (fst u) F) (times_all (fst v) D), F ++ snd u).
Definition multiply (u v : quotient) : quotient := (times (fst u) (fst v), snd v ++ snd u).
Definition negate (u : quotient) : quotient := (opposite (fst u), snd u).
Definition flip (u : quotient) : quotient := (times_all unit (snd u), [fst u]).
Definition raise u n := pow_pos multiply u n.

Definition stands l (u : quotient) x := product l (snd u) <> 0 /\ value l (fst u) = x * product l (snd u).

Lemma polynomial_ok l P x : value l P = x -> stands l (P, []) x.
Proof. split; simpl; lra. Qed.

Lemma add_ok l u v x y : stands l u x -> stands l v y -> stands l (add u v) (x + y).
Proof.
  unfold add, stands. destruct (apart_ok l (snd u) (snd v)) as (c & U & V). destruct apart. cbn [fst snd] in *.
  intros [A X] [B Y]. rewrite plus_ok, !times_all_ok, product_app, X, Y. split; [| rewrite U, V; ring].
  apply Rmult_integral_contrapositive_currified; [| easy]. contradict B. rewrite V, B. ring.
Qed.

Lemma multiply_ok l u v x y : stands l u x -> stands l v y -> stands l (multiply u v) (x * y).
Proof.
  intros [A X] [B Y]. split; simpl; rewrite product_app; [auto with real |]. rewrite times_ok, X, Y. ring.
Qed.

Lemma negate_ok l u x : stands l u x -> stands l (negate u) (- x).
Proof. intros [A X]. split; [easy |]. simpl. rewrite opposite_ok, X. ring. Qed.

Lemma flip_ok l u x : x <> 0 -> stands l u x -> stands l (flip u) (/ x).
Proof.
  intros N [A X]. split; simpl; rewrite X, Rmult_1_r; [auto with real |].
  rewrite times_all_ok. simpl. rewrite real_1. now field.
Qed.

Lemma raise_ok l u x n : stands l u x -> stands l (raise u n) (x ^ Pos.to_nat n).
Proof.
  intro H. induction n; [| | now rewrite pow_1]; rewrite ?Pos2Nat.inj_xI, ?Pos2Nat.inj_xO; simpl;
    rewrite Nat.add_0_r, pow_add; auto using multiply_ok.
Qed.

Section Expansion.
Variable known : list (expr * signs).

Definition is_nonzero e := negb (zero (signs_of known e)).

(* The exponent, if the power is taken apart. *)
Definition expanded_power a b := match integer_value b with
  | Some n => if (Z.abs n <=? 5000)%Z &&& ((0 <=? n)%Z ||| is_nonzero a) then Some n else None
  | None => None
  end.

Fixpoint unknowns e found := let itself _ := if any (same e) found then found else e :: found in match e with
  | Num _ => found
  | Op1 Neg a => unknowns a found
  | Op2 (Add | Sub | Mul) a b => unknowns b (unknowns a found)
  | Op2 Div a b => if is_nonzero b then unknowns b (unknowns a found) else itself tt
  | Op2 Pow a b => if expanded_power a b then unknowns a found else itself tt
  | _ => itself tt
  end.

Fixpoint place e atoms := match atoms with
  | [] => None
  | a :: atoms => if same e a then Some xH else option_map Pos.succ (place e atoms)
  end.

Variable atoms : list expr.

Definition map2 (f : quotient -> quotient -> quotient) u v :=
  match u, v with Some u, Some v => Some (f u v) | _, _ => None end.

(* The quotient for e, or if `inverted` for 1/e, which keeps the factors of a divisor apart. *)
Fixpoint expansion (inverted : bool) e : option quotient :=
  let turned := if inverted then option_map flip else fun u => u in
  let itself _ := turned (option_map (fun i => (unknown i, [])) (place e atoms)) in
  match e with
  | Num q => Some (Pc (if inverted then BigQ.inv_norm q else q), [])
  | Op1 Neg a => option_map negate (expansion inverted a)
  | Op2 Add a b => turned (map2 add (expansion false a) (expansion false b))
  | Op2 Sub a b => turned (map2 add (expansion false a) (option_map negate (expansion false b)))
  | Op2 Mul a b => map2 multiply (expansion inverted a) (expansion inverted b)
  | Op2 Div a b =>
      if is_nonzero b then map2 multiply (expansion inverted a) (expansion (negb inverted) b) else itself tt
  | Op2 Pow a b => match expanded_power a b with
      | Some Z0 => Some (unit, [])
      | Some (Zpos n) => option_map (fun u => raise u n) (expansion inverted a)
      | Some (Zneg n) => option_map (fun u => raise u n) (expansion (negb inverted) a)
      | None => itself tt
      end
  | _ => itself tt
  end.

Variable p : point.
Hypothesis known_ok : agrees p known.
Let l := map (eval p) atoms.
Let may_stand u x := match u with Some u => stands l u x | None => True end.

Lemma is_nonzero_ok e : is_nonzero e = true -> eval p e <> 0.
Proof.
  intros H%Bool.negb_true_iff. destruct (signs_of_ok p known e known_ok) as [[] | [[] | []]]; congruence || lra.
Qed.

Lemma nth_succ i : forall (x : R) xs, BinList.nth 0 (Pos.succ i) (x :: xs) = BinList.nth 0 i xs.
Proof.
  intros. change (x :: xs) with (tl (0 :: x :: xs)). rewrite BinList.nth_jump, BinList.jump_succ.
  cbn [BinList.jump]. now rewrite BinList.jump_tl, <- BinList.nth_jump.
Qed.

Lemma place_ok e : may_stand (option_map (fun i => (unknown i, [])) (place e atoms)) (eval p e).
Proof.
  destruct place as [i |] eqn:H; [| easy]. apply polynomial_ok. rewrite unknown_ok. unfold l. clear - H. revert i H.
  induction atoms as [| a rest]; [easy |]. cbn [place map]. destruct same eqn:S.
  - intros i [= <-]. symmetry. now apply same_ok.
  - destruct place; intros i [= <-]. rewrite nth_succ. auto.
Qed.

Lemma expansion_ok e : forall inverted, (inverted = true -> eval p e <> 0) ->
  may_stand (expansion inverted e) (if inverted then / eval p e else eval p e).
Proof.
  assert (Turned : forall (i : bool) u x, (i = true -> x <> 0) -> may_stand u x ->
    may_stand ((if i then option_map flip else fun u => u) u) (if i then / x else x)).
  { intros [] [] x; simpl; auto using flip_ok. }
  assert (Add : forall u v x y, may_stand u x -> may_stand v y -> may_stand (map2 add u v) (x + y)).
  { intros [] []; simpl; auto using add_ok. }
  assert (Mul : forall u v x y, may_stand u x -> may_stand v y -> may_stand (map2 multiply u v) (x * y)).
  { intros [] []; simpl; auto using multiply_ok. }
  assert (Neg : forall u x, may_stand u x -> may_stand (option_map negate u) (- x)).
  { intros []; simpl; auto using negate_ok. }
  assert (Pow : forall u x n, may_stand u x -> may_stand (option_map (fun u => raise u n) u) (x ^ Pos.to_nat n)).
  { intros []; simpl; auto using raise_ok. }
  induction e as [q | | | f a A | f a A b B |]; intros i N; try destruct f; cbn [expansion];
    try (apply Turned; [exact N | apply place_ok]).
  - apply polynomial_ok. destruct i; [| easy]. simpl in *. unfold real in *.
    rewrite (Qeq_eqR _ _ (BigQ.spec_inv_norm q)). apply Q2R_inv. intros Z%Qeq_eqR. apply N; [easy |]. rewrite Z. apply RMicromega.Q2R_0.
  - simpl in *. destruct i; rewrite ?Rinv_opp; apply Neg, A; intuition lra.
  - apply Turned, Add; [easy | apply (A false) | apply (B false)]; easy.
  - apply Turned, Add, Neg; [easy | apply (A false) | apply (B false)]; easy.
  - simpl in *. destruct i; rewrite ?Rinv_mult; apply Mul; apply A || apply B; intuition nra.
  - destruct is_nonzero eqn:Z; [apply is_nonzero_ok in Z | apply Turned; [exact N | apply place_ok]].
    simpl in *. unfold Rdiv in *.
    destruct i; rewrite ?Rinv_mult, ?Rinv_inv; apply Mul; apply A || apply B; intuition nra.
  - unfold expanded_power. destruct integer_value as [n |] eqn:V; [destruct ((Z.abs n <=? 5000)%Z &&& ((0 <=? n)%Z ||| is_nonzero a)) eqn:T |];
      try (apply Turned; [exact N | apply place_ok]).
    cbn [eval apply2] in *. rewrite (integer_value_ok p _ _ V), power_integer in *. destruct n; simpl powerRZ in *.
    + apply polynomial_ok. destruct i; rewrite ?Rinv_1; apply real_1.
    + destruct i; rewrite <- ?pow_inv; apply Pow, A; [| easy]. intros _ Z. apply N; [easy |]. rewrite Z. apply pow_i. lia.
    + apply andb_prop, proj2, is_nonzero_ok in T. destruct i; rewrite ?Rinv_inv, <- ?pow_inv; now apply Pow, A.
Qed.

End Expansion.

Definition vanishes known e := match expansion known (unknowns known e []) false e with
  | Some (P, _) => equal P (Pc BigQ.zero)
  | None => false
  end.

Lemma vanishes_ok p known e : agrees p known -> vanishes known e = true -> eval p e = 0.
Proof.
  intro K. unfold vanishes. generalize (unknowns known e []). intro atoms.
  generalize (expansion_ok known atoms p K e false). destruct expansion as [[P D] |]; [| easy].
  intros [N V] Z; [easy |]. cbn [fst snd] in *. rewrite (equal_ok _ _ _ Z) in V. simpl in V. rewrite real_0 in V. nra.
Qed.
