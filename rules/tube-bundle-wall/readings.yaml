# Model-labelled readings of the draft. Its editors have not confirmed them.
E1:
  clause: 3.1.3
  confidence: likely
  zh: 框架-剪力墙一行为空，按与剪力墙结构合并取值；甲类建筑提高一度时保持加速度档次。
  en: The empty frame-wall row shares the wall row's heights; category A moves up one degree within its acceleration step.
E2:
  clause: 3.1.5
  confidence: open
  zh: 按条文说明，桁架楼承板属于现浇楼板，用于特殊楼层时给出提示；8、9 度或高于 50 m 的剪力墙结构用装配式楼盖时不判满足。
  en: By the commentary truss deck is a cast slab, with a caution at special floors; precast floors at intensity 8 and 9, or in wall structures above 50 m, do not pass.
E3:
  clause: 3.2.4
  confidence: certain
  zh: 冷弯型材取 GB 50018 的强度，钢板取 GB 50017；焊于冷弯壁板的角焊缝取较弱钢材的冷弯值；Q355 视同 Q345，屈服强度取 355 MPa。
  en: Cold-formed parts have the strengths of GB 50018 and plates those of GB 50017; a fillet onto a cold-formed wall has the cold-formed value of the weaker steel; Q355 counts as Q345, with a yield of 355 MPa.
E4:
  clause: 3.5.2
  confidence: likely
  zh: 9 度栏的短横是“一”级；空格为合并单元；24～25 m 归入较高一档；甲、乙类提高一度查表。
  en: The dashes at intensity 9 mean grade 1, empty cells are merged, 24 to 25 m is in the upper band, and categories A and B read one degree higher.
E5:
  clause: 4.1.5
  confidence: open
  zh: M_wua 没有公式，由设计给出，但不小于弯矩和 6.2 节的承载力设计值；9 度一级墙用式（4.1.5-2）代替式（4.1.5-1）。
  en: M_wua has no formula, so the design gives it, but it is no less than the moment or the design resistance of section 6.2; for grade 1 at intensity 9, (4.1.5-2) takes the place of (4.1.5-1).
E6:
  clause: 4.2.3
  confidence: certain
  zh: 多处引用的条号、式号有误，按内容改正，如 γ 见 3.3.1、3.3.2，N_u 和 M_ux 见式（6.2.1-3）、（6.2.1-4）。
  en: Several cross-references are wrong and are followed by their content; gamma comes from 3.3.1 and 3.3.2, N_u and M_ux from (6.2.1-3) and (6.2.1-4).
E7:
  clause: 4.2.4
  confidence: likely
  zh: 间距须严格小于两数中的较小者；9 度不允许装配整体式楼盖；8 度保留较严的 2.0B。
  en: The spacing must be strictly below the smaller figure; a precast floor with a topping is barred at intensity 9, and keeps the stricter 2.0B at 8.
E8:
  clause: 4.4.3
  confidence: open
  zh: 25% 可指本层剪力或底部剪力：两者都达到才满足，都达不到才不满足。
  en: The 25% may be of the storey's or of the base shear; only meeting both passes, and only missing both fails.
E9:
  clause: 4.4.4
  confidence: open
  zh: 混合剪力墙结构以 1/800 代替两项弹性限值；罕遇地震下 1/100 以内满足，超过 1/70 不满足。
  en: In a mixed wall structure 1/800 replaces both elastic limits; under the rare earthquake up to 1/100 passes and over 1/70 fails.
E10:
  clause: 5.1.6
  confidence: certain
  zh: EJ_d 必须带单位，两个方向分别验算；由恒、活载推算重力荷载时沿用条文的 1.2 和 1.4。
  en: EJ_d must carry a unit and is checked each way; a gravity load built from dead and live loads keeps the clause's 1.2 and 1.4.
E11:
  clause: 6.1.4
  confidence: open
  zh: 层高和无支长度两项都要满足，穿层墙的层高取平面外支承的间距；130 mm 和 500 mm 只针对异形墙；没有合格支承的墙肢宜不小于 150 mm。
  en: Both the storey height, which spans any void, and the unsupported length must be satisfied; 130 mm and 500 mm are for shaped walls only; 150 mm is advised for any limb with no support that counts.
E12:
  clause: 6.2.1
  confidence: certain
  zh: A_s 只计外围钢管，按直角计算；竖隔板计入混凝土；弯矩取绝对值。
  en: A_s is the outer tube alone, with square corners; diaphragms count as concrete; the moment is taken without its sign.
E13:
  clause: 6.2.1
  confidence: likely
  zh: 式（6.2.1-10）的力臂用 t_s 代替 t_s1；单端加强按各组合的弯矩方向选式；两端不同时取较小者。
  en: The lever arm of (6.2.1-10) has t_s for t_s1; one strengthened end takes its formula from each moment's sign; of unequal ends the lesser counts.
E14:
  clause: 6.2.1
  confidence: likely
  zh: 有洞口时毛截面（f）和净截面（0.7f_u）都要验算；洞口偏向端部时，只有两端各截去洞口长度后仍满足，才判满足。
  en: With openings both the gross section at f and the net section at 0.7 f_u are checked; holes towards an end pass only if the limb suffices with their length cut from each end.
E15:
  clause: 6.2.2
  confidence: likely
  zh: 1 − 0.8N/N′_Ex 不为正时判不满足；回转半径不计端部加强。
  en: The wall fails once 1 - 0.8 N/N'_Ex is not positive; the radius of gyration ignores strengthened ends.
E16:
  clause: 6.2.3
  confidence: open
  zh: 等效弯矩系数没有定义，取其上限 1.0。
  en: The equivalent moment factor is not defined, and takes its upper bound of 1.0.
E17:
  clause: 6.2.6
  confidence: likely
  zh: 按符合 6.3.1 条的支承划分三边、四边支承，没有支承的按一字墙；不按 6.2.7 条验算时 My 交审查人判断。
  en: Supports that meet 6.3.1 make a limb three- or four-edged, and none makes it a straight wall; where 6.2.7 is not checked, My goes to the reviewer.
E18:
  clause: 6.2.7
  confidence: likely
  zh: 未定义的 t_w、t_f 均取壁板厚度 t_s；γ 乘在整个左端，不参与平方。
  en: The undefined t_w and t_f are both the plate thickness t_s; gamma multiplies the whole left side and is not squared.
E19:
  clause: 6.2.8
  confidence: open
  zh: h_b 只见于缺失的附图，取不小于墙肢长度减去支承墙厚（两侧外伸时指二者之和）；N_uk 取整个墙肢；两侧外伸时取较不利者；泊松比取 0.3 和 0.2。
  en: h_b is only in a lost figure, and it, or the sum of two outstands, is no less than the limb less its supports; N_uk is of the whole limb; the worse of two outstands governs; Poisson's ratios are 0.3 and 0.2.
E20:
  clause: 6.2.10
  confidence: likely
  zh: A_sln 取外围钢管净面积，M_unx 取净截面的 M_ux，均用 f；受拉组合只按本条验算。
  en: A_sln is the net outer tube and M_unx is M_ux on the net section, both at f; a combination in tension is checked here alone.
E21:
  clause: 6.2.11
  confidence: certain
  zh: 受剪的 γ_RE 取 0.85；A_mw 只计两侧壁板并扣除洞口；剪力取调整后的值。
  en: gamma_RE is 0.85 in shear; A_mw is the two face plates less holes; the shear is the amplified one.
E22:
  clause: 6.3.1
  confidence: certain
  zh: 尺寸和正则化长细比两个条件都要计算，不满足的不算支承，但不是违反条文。
  en: Both size and normalised slenderness are worked out; a support that misses either does not count, which is no violation.
E23:
  clause: 6.3.2
  confidence: likely
  zh: 按长细比线性插值，轴压比取较高一栏，超过 0.6 没有限值。
  en: Slenderness is interpolated and the axial ratio takes the next higher column; above 0.6 there is no limit.
E24:
  clause: 6.3.3
  confidence: likely
  zh: 轴压比取乘过分项系数的重力荷载轴力除以毛截面的 N_u（含端部加强）。
  en: The axial ratio is the factored gravity force over the gross N_u, strengthened ends included.
E25:
  clause: 6.3.4
  confidence: likely
  zh: “屈服承载力设计”按中震不屈服理解：材料取标准值，γ 取 1，内力不乘分项系数。
  en: Yield design means no yield under the design-level earthquake, with characteristic strengths, gamma of 1 and unfactored forces.
E26:
  clause: 6.3.5
  confidence: likely
  zh: 表与条文说明矛盾时按表；宽度取腔体长边净长；边缘腔指自由端的腔。
  en: The table prevails over its commentary; the width is the clear long side of the cell; edge cells are those at free ends.
E27:
  clause: 6.3.6
  confidence: likely
  zh: 取最靠近墙肢中点的焊缝及其较小一侧，竖隔板计入钢材；H_i 缺省取三层或实有层高。
  en: The seam nearest mid-length and its smaller side govern, with diaphragms as steel; H_i defaults to three storeys, or what is left of them.
E28:
  clause: 6.3.8
  confidence: likely
  zh: 式（6.3.8-1）只是分类，不是要求；Q355 超过 345 MPa 但在 GB 55002 之内，交审查人判断。
  en: (6.3.8-1) classifies a beam and requires nothing; Q355 is over 345 MPa but within GB 55002, and goes to the reviewer.
E29:
  clause: 7.2.2
  confidence: open
  zh: 式（7.2.2）的 t_1、t_2 疑似颠倒，取壁厚差的绝对值；S 取两面中的较大者；支承板按下节墙（含竖隔板）计算。
  en: t_1 and t_2 of (7.2.2) seem swapped, so their difference is taken without its sign; S is the larger step; a support plate is sized on the lower wall with its diaphragms.
E30:
  clause: 7.2.3
  confidence: open
  zh: b_1、b_2 只见于缺失的附图，由设计给出；贴板焊缝按 7.4.3 条的形式计算，端焊缝不乘 1.22。
  en: b_1 and b_2 are only in a lost figure, so the design gives them; the lap welds are worked out as in 7.4.3, without the 1.22 on end welds.
E31:
  clause: 7.2.4
  confidence: likely
  zh: 插筋代替的是竖隔板而非水平隔板，可替代 7.2.3 条的贴板。
  en: The dowels stand in for a vertical diaphragm, not the splice plate, and replace the cover plates of 7.2.3.
E32:
  clause: 7.3.2
  confidence: likely
  zh: 型钢承载力取强度乘面积；钢管束面积含竖隔板和端部加强；满足 7.3.2 条即满足 7.3.1 条。
  en: An end section gives its strength times its area; the bundle's area includes diaphragms and strengthening; meeting 7.3.2 meets 7.3.1.
E33:
  clause: 7.3.2
  confidence: likely
  zh: 单腔承载力用设计值，端腔另计端板；基础窄于 3 倍底板宽时 β_L 交审查人判断。
  en: A cell's resistance is a design value, with the end plate in an end cell; on a foundation under three plates wide beta_L goes to the reviewer.
E34:
  clause: 7.3.2
  confidence: likely
  zh: f_vp 是抗剪强度设计值；地震组合 γ 取 0.85；受拉时不计摩擦；缺号的式 -4～-7 不作验算。
  en: f_vp is a shear strength; gamma is 0.85 in a seismic combination; tension gives no friction; nothing stands for the missing formulas -4 to -7.
E35:
  clause: 7.3.2
  confidence: open
  zh: 附图缺失，1-1 形式按只有分离钢筋、2-2 形式按另有插筋理解；基础内的锚固交审查人判断。
  en: With the figure lost, type 1-1 is read as welded bars alone and 2-2 as having dowels too; embedment in the foundation goes to the reviewer.
E36:
  clause: 7.4.3
  confidence: likely
  zh: M_e 计入塑性发展系数；剪力乘 γ_0 而不用 γ_RE 折减；焊缝厚度取 0.7h_f、长度扣 2h_f；高于 Q345 的钢材连接系数取 1.3。
  en: M_e has the plastic factor; the shear takes gamma_0 and no seismic relief; a weld has a throat of 0.7 h_f and loses 2 h_f in length; grades above Q345 keep its 1.3.
E37:
  clause: 7.4.3
  confidence: open
  zh: 式（7.4.3-8）与式（7.4.3-17）一样只计一条受拉边，比原文严。
  en: (7.4.3-8) counts one tension edge, as (7.4.3-17) does, which is stricter than the print.
E38:
  clause: 7.4.4
  confidence: likely
  zh: 式（7.4.4-1）的 A_r 是梁翼缘面积 A_f；0.63 是 ψ 的取值上限；h_w 取腹板净高。
  en: A_r in (7.4.4-1) is the flange area A_f; 0.63 caps psi; h_w is the clear web.
E39:
  clause: 7.4.4
  confidence: likely
  zh: 端板焊缝取端板与壁板中较小的抗拉强度；借用 7.4.3 条时以 L、b_p 代 L_4、b_n；“端部厚度”指端板厚度。
  en: The end plate's welds take the weaker of plate and wall; formulas from 7.4.3 use L and b_p for L_4 and b_n; the flange plate's width goes by the end plate's thickness.
E40:
  clause: 7.5.2
  confidence: likely
  zh: 上层钢筋有两种长度：短筋不小于 35d，长筋还不小于 L/4。
  en: The top bars have two lengths, the short at least 35d and the long also at least L/4.
E41:
  clause: 8.1.4
  confidence: certain
  zh: 质量损失的单位是 g/m²；“四级”指 C4；高于 C4 标准未涉及；C1 按 C2 设计。
  en: Mass loss is in g/m2; class four is C4; nothing above C4 is covered; C1 is designed as C2.
E42:
  clause: 8.2.5
  confidence: likely
  zh: N_uk,f 取计入稳定和弯矩的承载力设计值，不取强度标准值之和，且不大于 φN_u；未给出时由 6.2 节反算。
  en: N_uk,f is a design resistance with buckling and moment, not the squash load, and is at most phi N_u; if not given it is worked back from section 6.2.
E43:
  clause: 8.2.6
  confidence: likely
  zh: 公式只在荷载比不大于 0.85、长细比不大于 80、墙厚不小于 100 mm 时有效；长细比至少取 20，墙厚至多取 300 mm，结果至多 180 min。
  en: The formulas hold up to a load ratio of 0.85 and a slenderness of 80, from 100 mm; slenderness counts as at least 20, thickness at most 300 mm, and the result at most 180 min.
E44:
  clause: 8.2.7
  confidence: certain
  zh: 式（8.2.7-3）的分母漏了上划线，应为两个拟合参数；时间以分钟计。
  en: The denominator of (8.2.7-3) has lost its overbars and means the two fitted parameters; time is in minutes.
E45:
  clause: 8.2.7
  confidence: likely
  zh: Δ 从根号内为零处连续起算；k_T 大于零且不小于荷载比时稳定性满足。
  en: Delta starts where its root is zero; a wall is stable if k_T is above zero and at least the load ratio.
E46:
  clause: 8.2.8
  confidence: certain
  zh: 两表应取较大值而非较小值；绝热性按最高温度一栏；较短的耐火极限也用这两张表。
  en: The larger of the two tables counts, not the smaller; insulation goes by the peak temperature; shorter ratings use the same tables.
E47:
  clause: 8.2.8
  confidence: open
  zh: 介于各行之间时取周围最不利的一格，不插值；各腔不同时取最不利者；短腔合计不超过墙肢的 1/5 时按正方形腔查表；此外超出表的不利一侧时不判满足。
  en: Between rows the worst surrounding cell counts, with no interpolation; the worst cell of the wall governs; short cells that make up at most a fifth of a limb count as square; otherwise nothing passes beyond a table's unsafe edge.
E48:
  clause: 8.2.9
  confidence: likely
  zh: 题为“表 8.3.2-9”的即表 8.2.9-2；按最高温度和较薄墙的一行取值，墙厚 200 mm 起为零。
  en: The table captioned 8.3.2-9 is table 8.2.9-2; the peak and the thinner wall's row count, and from 200 mm nothing is needed.
E49:
  clause: 8.3.11
  confidence: certain
  zh: 8.3.11 实为 8.2.11，仍用原号；重号的后一条记作 9.3.5b、10.2.8b；没有 8.1.11。
  en: 8.3.11 is really 8.2.11 and keeps its printed number; repeated numbers become 9.3.5b and 10.2.8b; there is no 8.1.11.
E50:
  clause: 10.3.3
  confidence: open
  zh: 附图缺失，各项所依据的长度由记录给出；钢带宽度偏差取 0～+2 mm；夹角按与名义值之差。
  en: With the sketches lost, each record gives its reference length; strip is 0 to 2 mm over width; the angle is a deviation from nominal.
E51:
  clause: 10.4.7
  confidence: certain
  zh: 二级一栏的空格与一级合并，即不允许；三级焊缝的弧坑裂纹与 10.4.6 条矛盾，交审查人判断。
  en: An empty class 2 cell is merged with class 1 and allows nothing; a class 3 crater crack conflicts with 10.4.6 and goes to the reviewer.
E52:
  clause: 10.5.11
  confidence: certain
  zh: “1/1000”是梁长 l 的千分之一；h 是梁高。
  en: The printed 1/1000 is a thousandth of the beam's length l, and h is its depth.
E53:
  clause: A.0.1
  confidence: likely
  zh: 附录 A 的本构模型缺表、缺分段，无法照算；没有结论依赖它，故不计算。
  en: The material models of appendix A lack a table and a branch; no verdict depends on them, so they are not computed.
E54:
  clause: 7.4.3
  confidence: likely
  zh: 长于 60h_f 的搭接侧焊缝按 GB 50017 第 11.2.6 条折减，极限状态同样折减。
  en: A side lap weld longer than 60 h_f is reduced by GB 50017 clause 11.2.6, at ultimate too.
E55:
  clause: 8.2.4
  confidence: open
  zh: 无保护的墙还须厚 200 mm 以上才能认为绝热性满足；荷载比达到 0.75k_T 时给出提示。
  en: An unprotected wall must also be 200 mm thick to count as insulating; from a load ratio of 0.75 k_T there is a caution.
E56:
  clause: 8.2.9
  confidence: likely
  zh: 涂料厚度表只用于非膨胀型；另按 GB 51249 检查涂料 10 mm、砂浆 25 mm 的最小厚度。
  en: The coating tables are for non-intumescent coatings alone; the 10 mm of coating and 25 mm of mortar of GB 51249 are checked as well.
E57:
  clause: 6.3.7
  confidence: likely
  zh: 大于 500 mm 的洞口标准未涉及；计算中已开洞时，净距和 15% 的限值不适用；净截面总要验算。
  en: Openings above 500 mm are not covered; the distances and the 15% do not bind one that the analysis models; the net section is always checked.
E58:
  clause: 4.2.2
  confidence: likely
  zh: 框架倾覆力矩不超过 10% 时执行 4.1 节的全部规定，墙按剪力墙结构定级；超过 10% 时即为框架-剪力墙结构；超过 50% 时本标准给不出高度和框架等级。
  en: Up to a frame share of 10% all of section 4.1 applies and walls are graded as in a wall structure; over 10% it is a frame-wall structure; over 50% this standard gives no height or frame grade.
E59:
  clause: 3.3.2
  confidence: likely
  zh: 本标准的 γ_RE = 0.8 低于强制性规范 GB 55002 的 0.85；只在后者不满足时另列一条结论。
  en: This standard's gamma_RE of 0.8 is below the 0.85 of the mandatory GB 55002; where only that fails, a second finding says so.
