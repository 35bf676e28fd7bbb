# Model-labelled readings of chapters 8 to 13. The editors of the draft have not confirmed them.
E101:
  clause: 8.2.1
  confidence: certain
  zh: 有效宽度式中的“≤”是上限；中间梁两侧都按 b_2；板托按 45° 计。
  en: The inequalities in the effective width are caps, an interior beam takes b_2 on both sides, and a haunch spreads at 45°.
E102:
  clause: 8.2.2
  confidence: certain
  zh: 式 8.2.2-1 排印有误，应为 b_e x f_c y。
  en: Formula 8.2.2-1 is garbled, and is b_e x f_c y.
E103:
  clause: 8.2.2
  confidence: certain
  zh: 下翼缘拉力不超过翼板与上翼缘能平衡的力；两翼缘取较低的强度。
  en: The bottom flange pulls no more than the slab and top flange can balance, and both flanges take the lower strength.
E104:
  clause: 8.2.3
  confidence: certain
  zh: 负弯矩取两式中由平衡决定的较小者，钢筋拉力不超过两翼缘之和。
  en: Hogging takes the smaller formula, which equilibrium selects, with the bars limited to the force of both flanges.
E105:
  clause: 4.2.2
  confidence: open
  zh: 第 8～10 章的 γRE：组合构件 0.85，压肢 0.80，钢板稳定 0.80，强度 0.75；先乘到内力上。
  en: In chapters 8 to 10 γ_RE is 0.85 for composite members, 0.80 for a compressed limb and for plate stability, and 0.75 for strength, applied to the forces first.
E106:
  clause: 8.2.4
  confidence: open
  zh: 剪跨比等于 8 时仍计翼板的剪力，负弯矩区不计。
  en: The slab still carries shear at a shear span ratio of 8, and carries none in hogging.
E107:
  clause: 8.2.5
  confidence: open
  zh: 腹板承担全部剪力，除非设计给出分担值且不小于扣除翼板后的值；φ_s 按 6.2.8，开孔时乘 η。
  en: The web takes all the shear, unless the design gives a share that leaves the slab no more than its own. φ_s follows 6.2.8, times η at an opening.
E108:
  clause: 8.2.6
  confidence: certain
  zh: A_t 是两翼缘面积之和；栓钉承载力取两项的较小值；连接件少于完全抗剪所需即不满足。
  en: A_t is the area of both flanges and a stud takes the smaller of its two terms. Fewer connectors than full shear connection needs is a failure.
E109:
  clause: 8.2.6
  confidence: open
  zh: 8.2.6 允许槽钢而 8.4.1 要求栓钉：槽钢照算，8.4.1 不下结论。
  en: "Clause 8.2.6 allows channels and 8.4.1 demands studs: channels are calculated, and 8.4.1 gives no answer."
E110:
  clause: 8.2.7
  confidence: certain
  zh: j 中应为 I_0，ζ 不小于零；两种组合都用标准组合的滑移系数。
  en: j uses I_0 and ζ is not below zero. Both combinations take the slip of the characteristic one.
E111:
  clause: 8.2.7
  confidence: open
  zh: C_2 按较大翼缘照原式计算，它低估剪切挠度；表外的 k_q 和挠度限值由设计给出。
  en: C_2 is as printed with the larger flange, and understates shear deflection. The design gives k_q beyond the table, and the deflection limit.
E112:
  clause: 8.3.1
  confidence: certain
  zh: 套箍公式只适用于圆钢管，其他钢管不下结论。
  en: The confinement formulas hold for circular tubes only; other tubes have no answer.
E113:
  clause: 8.3.1
  confidence: likely
  zh: 等肢柱的分肢轴力由静力平衡求得，不等肢由设计给出；分肢长度默认取柱高；稳定系数不为正即不满足。
  en: Statics gives the forces of equal limbs, and the design those of unequal ones. A limb is as long as the column unless stated, and a factor that is not positive fails.
E114:
  clause: 8.3.3
  confidence: certain
  zh: 式 8.3.3-2 的根号只包含第一个 θ*。
  en: The root in 8.3.3-2 covers the first θ* only.
E115:
  clause: 8.3.3
  confidence: certain
  zh: 界限偏心率的分母漏了根号，应为 1 + √θ*。
  en: The balanced eccentricity has lost a root, and divides by 1 + √θ*.
E116:
  clause: 8.3.2
  confidence: likely
  zh: 8.3.2 用于一切受压的组合柱；惯性矩按折算截面并含分肢自身惯性矩；长度取平面内计算长度。
  en: Clause 8.3.2 covers every compressed column, with the transformed inertia including that of each limb, over the in-plane effective length.
E117:
  clause: 8.3.4
  confidence: certain
  zh: 腹板剪力取名义剪力与分析剪力的较大值。
  en: The web takes the larger of the notional shear and that of the analysis.
E118:
  clause: 9.2.2
  confidence: certain
  zh: “波幅”在 9.2～9.4 和 10.3.2 中是全波高，在正弦波公式、11.2.1 和 11.4.4 中是半波高；“波高”是全波高。
  en: The amplitude is the whole depth in 9.2 to 9.4 and 10.3.2, and half of it in the sine formulas, 11.2.1 and 11.4.4. Wave height is the whole depth.
E119:
  clause: 9.2.2
  confidence: likely
  zh: 棱线竖向时屈曲计算中宽高互换；互换后不满足即不满足，两种算法都满足才判满足。
  en: With vertical ridges width and height change places in buckling. A failure then stands, and a pass needs the printed form to pass too.
E120:
  clause: 9.2.2
  confidence: likely
  zh: 加劲墙公式要求加劲肋垂直棱线、满足 9.2.3 且区格不宽于半墙，否则按非加劲计算；墙板须四边连接。
  en: The stiffened formulas need stiffeners that cross the ridges, meet 9.2.3 and at least halve the wall; otherwise it is unstiffened. All four edges must be fixed.
E121:
  clause: 9.2.3
  confidence: likely
  zh: 式 9.2.3 以两面成对的加劲肋为前提；单面加劲不下结论，墙板按非加劲计算。
  en: Formula 9.2.3 presumes a stiffener on each face. One face has no answer, and the wall is checked as unstiffened.
E122:
  clause: 9.3.2
  confidence: likely
  zh: 双层墙的 θ、β 按式 9.2.2-6、9.2.2-7；正交对扣时 D_y = D_x。
  en: A double wall takes θ and β from 9.2.2-6 and 9.2.2-7, and with crossed ridges D_y = D_x.
E123:
  clause: 9.3.2
  confidence: open
  zh: ω 和 φ_s 不大于 1；表 9.3.2 不插值不外推；拟合式不为正时不下结论。
  en: ω and φ_s are capped at 1, table 9.3.2 is neither interpolated nor extended, and a fit that is not positive gives no answer.
E124:
  clause: 9.3.3
  confidence: certain
  zh: α_1 和 s_1 中的“4 乘根号”是四次根。
  en: What is printed as 4 times a root in α_1 and s_1 is a fourth root.
E125:
  clause: 9.3.1
  confidence: certain
  zh: 受剪承载力达到弹性屈曲荷载时 9.3.3 不满足；其左端乘 γ0 或 γRE，不等式是严格的。
  en: Clause 9.3.3 fails once the resistance reaches the elastic buckling shear. Its left side takes γ_0 or γ_RE, and the inequality is strict.
E126:
  clause: 9.3.3
  confidence: open
  zh: K_2 疑漏因子 α_1，按偏安全的原式计算；螺栓默认取螺纹处面积。
  en: K_2 seems to lack a factor α_1 and is kept as printed, the safe side. A bolt has its threaded area unless stated.
E127:
  clause: 9.4.2
  confidence: likely
  zh: 阻尼墙的 V_u 是屈服剪力 0.58 f_y t_w b_s，两条边各需足数的螺栓，不用 γRE。
  en: The V_u of a damper is its yield shear, 0.58 f_y t_w b_s. Each of the two edges needs the full number of bolts, with no γ_RE.
E128:
  clause: 9.4.3
  confidence: open
  zh: 两式均以 mm 计，b_s 沿剪力方向；第二式小得多且未能核实。
  en: Both formulas are in mm, with b_s along the shear. The second asks far less and could not be confirmed.
E129:
  clause: 9.4.1
  confidence: open
  zh: 正则化宽高比大于 1 即不满足；不大于 1 仍需审查人确认。
  en: A normalised slenderness above 1 fails; 1 or less still needs the reviewer.
E130:
  clause: 10.1.3
  confidence: certain
  zh: 波形按 50、100、150 mm 分类，分界值属较深一类；拱顶位移取绝对值，两侧起拱线分别限制。
  en: Wave classes begin at 50, 100 and 150 mm. The crown limit is on the size of the movement, and each springline is limited separately.
E131:
  clause: 10.1.4
  confidence: likely
  zh: 式 10.1.4-2 的结果以米计；本条用于所有管涵。
  en: Formula 10.1.4-2 gives metres, and the clause covers every culvert.
E132:
  clause: 10.1.6
  confidence: likely
  zh: 矢跨比范围只用于开口拱，直径范围用于所有管涵，均含端值。
  en: The rise range is for open arches only and the diameter range for every culvert, ends included.
E133:
  clause: 10.2.2
  confidence: open
  zh: ρ_m 由设计给出；α 是半圆心角；闭口或多圆弧断面须由设计给出计算圆弧，否则不下结论。
  en: The design gives ρ_m, and α is half the angle of the arc. A closed or multi-radius shape has no answer unless the design gives an arc.
E134:
  clause: 10.2.2
  confidence: certain
  zh: 所引的式 5.2.3-7 应为 5.2.4-9；A = t s/q，W = I/(a + t/2)；也可用产品样本值。
  en: The formula cited as 5.2.3-7 is 5.2.4-9, with A = t s/q and W = I/(a + t/2). Catalogue values may be given.
E135:
  clause: 10.2.4
  confidence: likely
  zh: 70.8 是按 Q235 推得的；更高强度的钢材还须正则化宽厚比不大于 0.6，否则不下结论。
  en: The limit 70.8 was derived for Q235. A stronger steel passes only if its normalised slenderness is at most 0.6 too.
E136:
  clause: 10.3.2
  confidence: open
  zh: 式 10.3.2-4 有误且符号未定义，改按钢板沿波高均匀分布的塑性弯矩计算，仅限对称截面。
  en: Formula 10.3.2-4 is corrupt, so the plastic moment is taken with the plate spread evenly over its depth, for symmetric sections only.
E137:
  clause: 10.3.2
  confidence: certain
  zh: 式 10.3.2-8 的 f_s 是 f 乘 s。
  en: The f_s of 10.3.2-8 is f times s.
E138:
  clause: 10.3.2
  confidence: open
  zh: 立方体强度设计值由设计给出，不大于等级的 1/1.4；公式计入了强化且未验算稳定，均予提示。
  en: The design gives the cube strength, at most the grade over 1.4. Every result is flagged for strain hardening and the lack of a stability check.
E139:
  clause: 10.3.2
  confidence: certain
  zh: 抛物线段改写为弯矩不大于承载力，以免分母变号；受拉不下结论；内力对应 n 个波。
  en: The parabola is written as a moment capacity, so that no denominator changes sign. Tension has no answer, and the forces act on n waves.
E140:
  clause: 10.4.2
  confidence: certain
  zh: E_s 是土的变形模量；按正文公式，不用条文说明的式 28。
  en: The E_s of this section is the soil modulus, and the clause prevails over formula 28 of the commentary.
E141:
  clause: 10.5.1
  confidence: open
  zh: 每个波至少 2 个螺栓；波长大于 60 倍板厚时净截面由设计给出；GB 50017 的最大间距也由设计给出。
  en: Each wave has at least 2 bolts. The design gives the net section where the wavelength exceeds 60 thicknesses, and the largest pitches of GB 50017.
E142:
  clause: 10.5.2
  confidence: open
  zh: 接头和钢板的承载力没有算法，由设计给出后按原文比较。
  en: The standard has no method for the resistances of lap and plate, so the design gives them and they are compared as printed.
E143:
  clause: 10.5.3
  confidence: likely
  zh: 扭矩以 N·m 计、直径以 mm 计，是最小值。
  en: The torque is a minimum, in N·m with the diameter in mm.
E144:
  clause: 11.2.1
  confidence: open
  zh: 量测点见于缺失的图，故直接输入三个差值；波幅按半波高。
  en: The measuring points are in a lost figure, so the three differences are given. The amplitude is half the depth.
E145:
  clause: 11.2.3
  confidence: likely
  zh: 一格内的两个限值同时适用，取较小者；无正负号的限制绝对值。
  en: Two limits in one cell both apply, so the smaller governs. An unsigned limit is on the size.
E146:
  clause: 11.2.5
  confidence: likely
  zh: 水平度按锚栓长度与底板尺寸的较小者；“螺栓长度”指螺纹长度；斜梁垂直度按梁高。
  en: Levelness uses the smaller of anchor length and plate size, bolt length means thread length, and the plumb of a rafter goes by its depth.
E147:
  clause: 11.3.5
  confidence: likely
  zh: 吊车梁竖向偏差取 10 mm 与跨度 1/1500 的较小者；轨距为正负偏差。
  en: The vertical deviation of a crane beam is the smaller of 10 mm and span/1500, and the gauge limit is either way.
E148:
  clause: 11.4.4
  confidence: certain
  zh: 公式误编为 11.4.5；按原式严格不等式计算，波幅为半波高。
  en: The formula is misnumbered 11.4.5. It is used as printed, strictly, with half the wave depth.
E149:
  clause: 11.4.6
  confidence: likely
  zh: 两个限值取较小者；制作表的 L 是所量拱段的长度，安装表的 L 是跨度。
  en: The smaller of two limits governs. L is the measured segment in fabrication and the span in erection.
E150:
  clause: 11.7.1
  confidence: likely
  zh: 环向轴线、椭圆度和拱顶位移是回填前、中、后的三项检查；板厚 6 和 14 mm 属较薄一档。
  en: Ring axis, ovality and crown movement are three checks, before, during and after backfilling. Plates of 6 and 14 mm are in the thinner band.
E151:
  clause: 12.2.3
  confidence: likely
  zh: 表 12.2.3 是强制的下限，每年 0.5 mm 属中等腐蚀；管涵的三张涂层表是可选的。
  en: Table 12.2.3 is the binding minimum, with 0.5 mm a year as medium. The three culvert coating tables are optional.
E152:
  clause: 13.2.2
  confidence: likely
  zh: 抽样取 5%（向上取整）与 10 件的较大者，但不多于批量；外露丝扣不得超出 1～4 扣。
  en: The sample is the larger of 5%, rounded up, and 10, but no more than the batch. No bolt may show fewer than 1 or more than 4 threads.
E153:
  clause: 9.1.2
  confidence: open
  zh: 4.1.7 允许直接焊接而 9.1.2 要求鱼尾板，按较严的 9.1.2。
  en: Clause 4.1.7 allows direct welding and 9.1.2 demands fish plates; the stricter applies.
E154:
  clause: 10.2.1
  confidence: certain
  zh: 弯矩一律取绝对值，强度式的轴力也取绝对值；稳定式只用于受压，且不代替强度验算。
  en: Moments enter as magnitudes, and so does thrust in the strength checks. The stability checks are for compression, in addition to strength.
