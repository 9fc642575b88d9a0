import { type Statement, statement } from './statement.ts';

/** The paper's numbered equations, in the lab's notation and with its misprints corrected. */
export const EQUATIONS: Record<string, Statement> = {
  '(1)': statement('The ratio from a two-way selector')`
    A two-way selector of quality $\gamma$ gives the competitive ratio
    $$\Gamma = \frac{3 + 2\gamma}{6 + 3\gamma}.$$`,
  '(2)': statement('Two separate streaks')`
    Take two streaks of rounds, in which a vertex’s shares add up to $x_1$ and to $x_2$. It loses
    all of those rounds with chance at most $$f(x_1)\,f(x_2).$$`,
  '(3)': statement('Two streaks that touch')`
    With no round between them, streaks whose shares add up to $x_1$ and $x_2$ count as one. The
    vertex loses all of their rounds with chance at most $$f(x_1 + x_2).$$`,
  '(4)': statement('A small gap is partly ignored')`
    Let $\mathcal F$ bound the chance that a vertex loses a whole set of rounds. Say that a round in
    which it has share $s_i$ lies between the sets $S_1$ and $S_2$. With $\rho = \min(1, r s_i)$,
    $$\mathcal F(S_1 \cup S_2) \le (1 - \rho)\,\mathcal F_{\text{joined}} + \rho\,\mathcal F(S_1)\,\mathcal F(S_2),$$
    where $\mathcal F_{\text{joined}}$ is the bound for both sets had that round never happened.`,
  '(5)': statement('The ratio, from f')`
    $$\Gamma = 1 - \int_0^\infty e^{-t} f(t)\,dt.$$
    The faster the chance $f$ of losing every round falls, the higher the ratio.`,
  '(6)': statement('How high the reset rate may be')`
    $$r \le \frac{-f'(0) - \Gamma}{\Gamma + (1 - \Gamma)\,f'(0)}.$$
    Up to this rate, what a reset costs the dual is refunded through $\beta_j$.`,
  '(7)': statement('From draws to shares')`
    $$f(x) = \mathbb E\big[F(N)\big],$$
    where $N$ is a Poisson count with mean $mx$. It stands for the draws that hit a vertex while its
    shares add up to $x$.`,
  '(8)': statement('A condition on the differences of F')`
    Write $\Delta F(n) = F(n + 1) - F(n)$. For all counts $n$ and $n'$,
    $$\begin{gathered} \Delta^3 F(n)\,\Delta F(n') + \Delta F(n)\,\Delta^3 F(n') \\ \le 2\,\Delta^2 F(n)\,\Delta^2 F(n'). \end{gathered}$$
    This makes $-f'$ log-concave.`,
  '(9)': statement('The ratio, from F')`
    $$\Gamma = 1 - \sum_{n=0}^\infty \frac{m^n}{(m + 1)^{n+1}}\,F(n).$$`,
  '(10)': statement('How large m may be')`
    $$m \le \frac{-m\,\Delta F(0) - \Gamma}{\Gamma + (1 - \Gamma)\,m\,\Delta F(0)},$$
    where $\Delta F(0) = F(1) - F(0)$. This is the limit (6) on the reset rate, with $r = m$.`,
  '(11)': statement('A geometric tail')`
    From some count $n^*$ on, each further draw takes the same fraction $\delta$ off $F$:
    $$F(n) = F(n^*)\,(1 - \delta)^{n - n^*}.$$`,
  '(12)': statement('Where the tail meets the rest of F')`
    Say that from $n^*$ on, each draw takes the fraction $\delta$ off $F$. For every $n < n^*$,
    $$\Delta^3 F(n) + 2\delta\,\Delta^2 F(n) + \delta^2\,\Delta F(n) \ge 0.$$
    This is condition (8) when just one of its two counts is in the tail.`,
  '(13)': statement('The ratio, with the tail summed')`
    If from $n^*$ on each draw takes the fraction $\delta$ off $F$, then
    $$\begin{aligned} \Gamma = 1 &- \sum_{n < n^*} \frac{m^n}{(m + 1)^{n+1}}\,F(n) \\ &- \Big(\frac{m}{m + 1}\Big)^{n^*} \frac{F(n^*)}{1 + m\delta}. \end{aligned}$$`,
  '(14)': statement('The resets must be affordable')`
    With $m$ draws the reset rate is $m$, and the refunds pay for it as long as
    $$m \le \frac{-m\,\Delta F(0) - \Gamma}{\Gamma + (1 - \Gamma)\,m\,\Delta F(0)}.$$
    If one draw wins with chance $1/m$, then $\Delta F(0) = -1/m$ and the right side is
    $(1 - \Gamma)/(2\Gamma - 1)$.`,
  '(15)': statement('A reset')`
    When $i$ takes the share $s_i$, each level $w > w_{ij}$ resets with chance $\min(1, r s_i)$:
    $$c \leftarrow c\,f(x), \qquad x \leftarrow 0.$$
    The bound so far is kept in $c$, and a new streak begins.`,
  '(16)': statement('How a follows f')`
    For every $x \ge 0$, $$a'(x) = f'(x) + a(x).$$
    So the fall of $f$ pays for the fall of $a$, and leaves $a(x)$ for $\beta_j$.`,
  '(17)': statement('The curve a falls')`
    For every $x \ge 0$, $$a'(x) \le 0,$$ and the slope is 0 only where $f(x) = 0$.`,
  '(18)': statement('The curve a starts at Γ')`
    $$a(0) = \Gamma.$$ So $\alpha_i$ is 0 until $i$ takes a share.`,
  '(19)': statement('A reset never raises a level’s line')`
    For every $x \ge 0$, $$\Gamma f(x) \le a(x).$$
    A reset takes $c\,a(x)$ to $c\,\Gamma f(x)$, so it never lowers $\alpha_i$.`,
  '(20)': statement('The refund covers the reset')`
    For every $x > 0$, $$r \le \frac{\Gamma - a(x)}{a(x) - \Gamma f(x)}.$$
    The top is the refund per unit of share, and the bottom is the cost of one reset.`,
  '(21)': statement('The price of an arrival')`
    With each $\alpha_i$ as it is after the step,
    $$\beta_j = \max\Big(0,\ \max_i\,(\Gamma w_{ij} - \alpha_i)\Big).$$
    No lower price covers $\Gamma$ of every new edge.`,
  '(22)': statement('The shares split the price')`
    With each $\alpha_i$ as it is after the step,
    $$\beta_j = \sum_i s_i\,(\Gamma w_{ij} - \alpha_i).$$`,
  '(23)': statement('Everyone with a share ends at the water level')`
    With $\alpha_i$ as it is after the step,
    $$s_i > 0 \implies \Gamma w_{ij} - \alpha_i = \beta_j.$$`,
  '(24)': statement('The curve a, from f')`
    $$a(x) = f(x) - \int_0^\infty e^{-t} f(x + t)\,dt.$$`,
  '(25)': statement('What a contender asks for')`
    A contender uses the next entry of its win sequence for each draw that hit it. Over those entries,
    $$\text{ask} = 1 - \prod_k (1 - \text{entry}_k).$$`,
  '(26)': statement('Contenders do not ask for too much')`
    For a contender with $n < m$ draws, and every threshold $t$ from 0 to 1,
    $$\begin{gathered} \mathbb E\big[(\text{ask} - t)_+\big] \\ \le 1 - t - \tfrac{m - n}{m}\big(1 - t^{m/(m - n)}\big). \end{gathered}$$
    Here $(d)_+ = \max(d, 0)$. The right side is the same mean for the chance that a tournament can
    supply, $u^{(m - n)/n}$ with $u$ uniform from 0 to 1. The paper writes $r$ for $n$.`,
  '(27)': statement('Losing n draws in a row')`
    $$F(n) = \mathbb E\Big[\prod_{k=1}^n (1 - \text{entry}_k)\Big],$$
    where the mean is over the win sequence.`,
  '(31)': statement('The gap in the paper’s proof of Lemma 8.5')`
    With the last score averaged out of $f_1$ to give $\bar f_1$, the paper claims by induction that
    $$\mathbb E[\bar f_1 f_2] \le \mathbb E[\bar f_1]\,\mathbb E[f_2].$$
    But $\bar f_1$ need not be increasing, and this step can fail. The lemma itself is true.`,
  '(34)': statement('From a score to an entry')`
    The entry $W(v)$ is the chance that the score $v$ beats $m - 1$ independent scores, when ties
    are broken at random.`,
  '(35)': statement('The entries in closed form')`
    Let $G(v)$ be the chance of a score below $v$. So $G(-1) = 0$, and $G(v) = 1 - p\,(1 - p)^v$ for
    $v \ge 0$. The score $v$ gives the entry
    $$W(v) = \frac{G(v + 1)^m - G(v)^m}{m\,\big(G(v + 1) - G(v)\big)}.$$`,
};
