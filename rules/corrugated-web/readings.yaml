# Model-labelled readings of the draft. Its editors have not confirmed them.
E1:
  clause: 3.1.1
  confidence: likely
  zh: 强度按牌号和板厚查 GB 50017；Q355 取 Q345 的设计强度；钢号修正和柱子曲线用牌号中的数字；耐候钢的强度由设计给出。
  en: Strengths follow GB 50017 by grade and thickness; Q355 has the design strengths of Q345; grade factors and column curves use the number in the name; the design states the strengths of weathering steel.
E2:
  clause: 4.2.1
  confidence: likely
  zh: 非抗震时 γ0 先乘到内力上；抗震时 γRE 乘在比值上。未给抗震式的局部承压取 0.80，端面承压、焊缝和端板取 0.75；三级取 1.0，除非设计另给。
  en: γ_0 multiplies the forces, and γ_RE the finished ratio. With no seismic form printed, web bearing takes 0.80, and end bearing, welds and end plates 0.75. Class 3 takes 1.0 unless the design states a factor.
E3:
  clause: 4.2.2
  confidence: certain
  zh: 所引的表 4.4.2-2 即表 4.2.2-2：强度 0.75，稳定 0.80，仅竖向地震 1.0。轻型刚架按 GB 51022 的系数不满足时给出提示。
  en: "The table cited as 4.4.2-2 is 4.2.2-2: 0.75 for strength, 0.80 for stability, 1.0 for the vertical earthquake alone. A light frame that fails with the factors of GB 51022 is flagged."
E4:
  clause: 5.1.4
  confidence: likely
  zh: 土压力放大系数双线性插值，超出边界取边界值；H/D_h 大于 3.0 时直接用该行；水下用饱和容重。
  en: The earth factor is interpolated both ways and held at the edges; above an H/D_h of 3.0 that row applies unblended; soil under water has its saturated weight.
E5:
  clause: 5.1.5
  confidence: open
  zh: 轮胎着地的长和宽疑似印反，故作用面尺寸由设计给出（单轮顺跨 200 mm、纵向 600 mm），荷载取作用面内全部车轮。
  en: The tyre length and width seem swapped, so the design gives the footprint (one tyre is 200 mm along the span and 600 mm across) and the load of all wheels in it.
E6:
  clause: 5.1.5
  confidence: certain
  zh: 动力系数式中 H 以 mm 计，0.1 是下限；非车辆荷载不用该下限。
  en: In the dynamic allowance H is in mm and 0.1 is a floor, which other point loads do not take.
E7:
  clause: 5.1.8
  confidence: likely
  zh: 表 5.1.8 按单元格顺序复原；地震组合只把不利的永久系数改为 1.2；施工阶段乘 0.9；低于 GB 55002 时给出提示。
  en: Table 5.1.8 is restored from its cell order. A seismic combination changes only the unfavourable permanent factor, to 1.2; construction takes 0.9 of each; factors below GB 55002 are flagged.
E8:
  clause: 5.2.4
  confidence: likely
  zh: 截面特性只计翼缘：W_x = b_f t_f h_w，W_y = t_f b_f²/3，i_x = h_w/2；其他截面的特性和临界弯矩由设计给出。
  en: "Section properties count the flanges alone: W_x = b_f t_f h_w, W_y = t_f b_f²/3, i_x = h_w/2. The design gives those of any other section, and its critical moment."
E9:
  clause: 5.2.4
  confidence: certain
  zh: “波幅”在正弦波公式及第 6、7 章中是半波高，在 5.2.6 的梯形墙公式中是全波高；输入一律为全波高。
  en: The amplitude is half the wave depth in the sine formulas and in chapters 6 and 7, and all of it in 5.2.6. The input is always the whole depth.
E10:
  clause: 5.2.4
  confidence: open
  zh: β 以 0.9 为下限，波幅差由设计给出；波幅差超过腹板高度的 0.0126 时，不满足照判，满足则不下结论。
  en: β has a floor of 0.9, and the design gives the amplitude difference. Above 0.0126 of the web depth a failure stands and a pass is withheld.
E11:
  clause: 5.2.4
  confidence: certain
  zh: 展开长度不小于波长；梯形波按各段长度相加。
  en: A developed wave is never shorter than its wavelength; a trapezoid adds up its parts.
E12:
  clause: 5.2.6
  confidence: likely
  zh: 5.2.6 的 b_0 是波长；正交对扣时 D_y = D_x；波峰波谷不等宽的单板用式 5.2.6-9，正弦波用 E I_z1。
  en: In 5.2.6 b_0 is the wavelength and crossed sheets have D_y = D_x. A single sheet with unequal crests and troughs takes 5.2.6-9, and a sine sheet E I_z1.
E13:
  clause: 5.2.7
  confidence: open
  zh: 土的泊松比“3”不可能，改取实测平均值；每侧填土不小于 1.5D_h、1.5(D_v + H) 和 2500 mm。
  en: A Poisson ratio of 3 is impossible, so the measured mean is asked for. Each side has at least 1.5 D_h, 1.5 (D_v + H) and 2500 mm of fill.
E14:
  clause: 6.2.3
  confidence: certain
  zh: 悬臂梁的挠度按悬伸长度计算，只在限值中加倍；表外情况用计入剪切的分析挠度；s/q 大于 1.2 时提示。
  en: A cantilever deflects by its overhang, which only the limit doubles. Other schemes take an analysed deflection with shear. An s/q above 1.2 is flagged.
E15:
  clause: 6.2.6
  confidence: likely
  zh: 临界弯矩按受压翼缘侧向支承点间距计算，β_b 由设计按 GB 50017 附录 C 给出；6.4.3 中取 1.0 并用平面外计算长度。
  en: The critical moment uses the spacing of supports of the compressed flange, with β_b from GB 50017 appendix C given by the design. In 6.4.3 it is 1.0, over the effective length.
E16:
  clause: 6.2.2
  confidence: open
  zh: 开孔折减用于直径不大于 2/3 腹板高度的任何单个圆孔；更大、非圆或密集的孔不能按公式判定。
  en: The opening factor applies to any single round hole up to 2/3 of the web depth. Larger, non-round or close holes have no formula.
E17:
  clause: 6.2.8
  confidence: likely
  zh: 整体屈曲式中的 L 是腹板高度，l 是加劲肋或端板之间的区格长度；腹板高于 1500 mm 时提示。
  en: In global buckling L is the web depth and l the panel length between stiffeners or end plates. Webs above 1500 mm are flagged.
E18:
  clause: 6.2.7
  confidence: open
  zh: 梯形腹板的稳定系数和局部承压承载力由设计给出；正弦波超出拟合范围时提示，系数不为正时不下结论。
  en: The design gives the buckling factor and bearing resistance of a trapezoidal web. A sine web outside the fitted range is flagged, and a coefficient that is not positive gives no answer.
E19:
  clause: 6.2.8
  confidence: likely
  zh: 第三段指数按正文取 1.4；λs 大于 1.69 时该式高于弹性屈曲值，满足则不下结论。
  en: The third branch keeps its printed exponent of 1.4. Above a λ_s of 1.69 it exceeds elastic buckling, so a pass is withheld.
E20:
  clause: 6.2.9
  confidence: certain
  zh: 等效弯矩系数的末项漏了平方，应为 0.30k²。
  en: The last term of the moment factors has lost its square, and is 0.30 k².
E21:
  clause: 6.2.9
  confidence: open
  zh: ξ 以 1000 为下限，并一律按实际的 K_Z 计算。
  en: ξ has a floor of 1000, and always uses the actual K_Z.
E22:
  clause: 6.2.9
  confidence: certain
  zh: A_n 表的行、列标相加得隅撑数，多于 49 道用条文说明的公式；隅撑须等间距；所得临界弯矩直接用于 6.2.5。
  en: Row and column labels of the A_n table add up to the number of braces, and above 49 the commentary formula applies. Braces must be evenly spaced, and this critical moment goes straight into 6.2.5.
E23:
  clause: 6.2.9
  confidence: likely
  zh: 斜梁有轴压力时加验 6.4.1 和 6.4.3；只有满足第 4 款的双侧隅撑才计入约束。
  en: A rafter with thrust is also checked by 6.4.1 and 6.4.3. Only two-sided fly braces that meet item 4 give restraint.
E24:
  clause: 6.3.1
  confidence: certain
  zh: 各处错乱的下标均指两翼缘的面积或模量；强度式的各项取绝对值相加。
  en: The garbled subscripts all mean the area or modulus of the two flanges, and the terms of a strength formula add as magnitudes.
E25:
  clause: 6.3.2
  confidence: certain
  zh: 稳定系数按 GB 50017 D.0.5 的公式计算，E = 206000 MPa，G = 79000 MPa。
  en: Buckling factors come from the formula of GB 50017 D.0.5, with E = 206000 MPa and G = 79000 MPa.
E26:
  clause: 6.4.2
  confidence: certain
  zh: 式 6.4.2-8 的 M_1 是较大端弯矩，M_qx 是横向荷载的简支弯矩，按绝对值相加；其他荷载形式的系数取 1.0。
  en: In 6.4.2-8 M_1 is the larger end moment and M_qx the simple-span moment of the load, added as magnitudes. Any other load pattern takes 1.0.
E27:
  clause: 6.4.2
  confidence: certain
  zh: 弯矩放大项的分母不大于零即不满足；稳定式只用于受压，拉弯构件按 6.4.1 和 6.2.5。
  en: An amplifier whose denominator is not above zero fails. The stability formulas are for compression; tension with bending takes 6.4.1 and 6.2.5.
E28:
  clause: 6.4.4
  confidence: open
  zh: 变截面柱的计算长度由设计给出并配小头截面使用，β_m 取 1.0；按 GB 51022 的放大系数不满足时提示。
  en: A tapered column uses the given effective length with its small end, and a β_m of 1.0. One that fails with the amplifier of GB 51022 is flagged.
E29:
  clause: 6.4.5
  confidence: certain
  zh: 式 6.4.6-2 末项应为 λ_b；照原式结果恒为 1。
  en: The last term of 6.4.6-2 is λ_b; as printed the factor is always 1.
E30:
  clause: 6.4.5
  confidence: likely
  zh: 式 6.4.6-3 的“2.3”是 2 与立方根号连在了一起。
  en: The 2.3 of formula 6.4.6-3 is a 2 run into the index of a cube root.
E31:
  clause: 6.4.5
  confidence: likely
  zh: 变截面公式取小头截面特性、全截面高度和 β_b = 1.0；未列的弯矩分布取 β_t = 1.0；重号的一条记作 6.4.6b。
  en: The taper formulas use the small end, overall depths and a β_b of 1.0; other moment diagrams take a β_t of 1.0. The clause with a repeated number is 6.4.6b.
E32:
  clause: 6.5.1
  confidence: likely
  zh: 式 6.5.1 的 0.17 以米计，即 170 mm，否则承载力高估二百多倍；6.5.2 取腹板与翼缘强度的较小值。
  en: The 0.17 of 6.5.1 is in metres; read in mm it overstates the resistance over two hundred times. Clause 6.5.2 takes the lower strength of web and flange.
E33:
  clause: 6.5.1
  confidence: open
  zh: W_ef 是翼缘板自身的弯曲模量 b_ef t_f²/6，有效宽度由设计给出，不计轨道。
  en: W_ef is that of the flange as a plate, b_ef t_f²/6, with the width given by the design and no rail counted.
E34:
  clause: 6.5.3
  confidence: open
  zh: 支承加劲肋按 c 类截面，除非设计说明可取 b 类；只计实际存在的腹板。
  en: A bearing stiffener is of curve c unless the design shows b, and counts only the web that exists.
E35:
  clause: 6.6.1
  confidence: open
  zh: 疲劳类别由设计给出；腹板与翼缘的焊缝即使只受压也要计算；剪应力按腹板与焊喉的较小厚度；轻级吊车梁免算；非焊接部位按 GB 50017 不满足时提示。
  en: The design gives the detail category. Web-to-flange welds are checked even in compression, shear on the thinner of web and throats; light duty is exempt; an unwelded detail that fails GB 50017 is flagged.
E36:
  clause: 6.7.2
  confidence: likely
  zh: 支撑间距大于 45 m 不满足，小于 30 m 交审查人；下部支撑在区段中间三分之一内即满足位置要求，其余交审查人。
  en: Bracing more than 45 m apart fails, and closer than 30 m goes to the reviewer. Lower bracing in the middle third passes, and other layouts go to the reviewer.
E37:
  clause: 6.7.8
  confidence: open
  zh: 钢索安全系数由设计给出且不小于 2.0，未给出时取 2.5。
  en: The design gives the safety factor of a cable, at least 2.0; with none given it is 2.5.
E38:
  clause: 6.8.4
  confidence: certain
  zh: 两条搭接规定都按总搭接长度检查；檩条跨度恰为 4、6、9 m 时属较低一档，墙梁 4～6 m 含两端。
  en: Both lap rules apply to the total lap. Purlins of exactly 4, 6 or 9 m are in the lower band, and the girt band of 4 to 6 m includes its ends.
E39:
  clause: 6.9.1
  confidence: likely
  zh: 长细比取含剪切的 λ_0x 与 λ_y 的较大值，不作钢号修正；非轻型结构的压杆按 GB 50017。
  en: Slenderness is the larger of λ_0x, with shear, and λ_y, with no grade factor. Struts outside light buildings go to GB 50017.
E40:
  clause: 6.9.2
  confidence: certain
  zh: 表 6.9.2 的列标 1.5 应为 1.8；外伸宽度自腹板中心线量起。
  en: The heading 1.5 of table 6.9.2 is 1.8, and the outstand runs from the centre line of the web.
E41:
  clause: 6.9.2
  confidence: likely
  zh: 表 6.9.2 双线性插值；遇空格或出表时用条文说明的公式，其前提不成立则不下结论。
  en: Table 6.9.2 is interpolated both ways. Beside a dash or beyond it the commentary formula applies, and gives no answer where its condition fails.
E42:
  clause: 6.9.7
  confidence: certain
  zh: 变形限值表按单元格顺序复原，同时适用的各行都要满足；无吊车砌体墙取 GB 51022 的 H/240。
  en: The deformation tables are restored from their cell order, and every row that applies must hold. Masonry without cranes takes H/240 from GB 51022.
E43:
  clause: 4.1.3
  confidence: open
  zh: 4.1.3 允许双腹板吊车梁单面焊，6.9.10 和 11.3.4 不允许；各条分别按原文判定。
  en: Clause 4.1.3 allows single-sided welds on twin-web crane beams, and 6.9.10 and 11.3.4 do not. Each is judged as written.
E44:
  clause: 6.7.3
  confidence: open
  zh: 节点图缺失，只检查文字和图注中的要求；双螺母理解为用于与牛腿的连接。
  en: The joint figures are lost, so only their text and legends are checked. The double nuts are taken to be those at the corbel.
E45:
  clause: 6.10.12
  confidence: likely
  zh: 抗剪键按每个组合判断：V 不小于 0.4N 即需要，受拔时有剪力即需要。
  en: Every combination is tested for a shear key, which is needed from V = 0.4 N, and for any shear under uplift.
E46:
  clause: 6.11.1
  confidence: certain
  zh: γRE 除在承载力上；正负弯矩各按其受拉侧螺栓验算；单个螺栓承载力按 GB 50017，一个剪切面。
  en: γ_RE divides the resistance. Each sign of moment is checked with its own bolts, whose resistances follow GB 50017 with one shear plane.
E47:
  clause: 6.11.2
  confidence: likely
  zh: 波形腹板不算端板的支承边，两邻边式只用于有肋的外伸部分；N_t 取实际螺栓力，按螺栓承载力不满足时提示。
  en: A corrugated web does not support an end plate, so the two-edge formula is for a ribbed extension only. N_t is the actual bolt force; a plate too thin for the bolt resistance is flagged.
E48:
  clause: 7.1.4
  confidence: open
  zh: 公式只用于等截面工形的两铰或固支拱，弧长按精确式；无侧向约束时平面外稳定不下结论；矢跨比不在 0.1～0.5 时提示。
  en: The formulas cover prismatic I arches, two-hinged or fixed, with the exact arc length. An unbraced arch has no answer out of plane, and a rise outside 0.1 to 0.5 of the span is flagged.
E49:
  clause: 7.2.4
  confidence: likely
  zh: 7.2.4 的“波高”是外翼缘处的半波高，两翼缘均按它计算。
  en: The wave height of 7.2.4 is the half depth at the outer flange, used for both flanges.
E50:
  clause: 7.2.5
  confidence: certain
  zh: 式 7.2.6 第三段的条件应为 λs ≥ 1.2；系数不为正即不满足。
  en: The third branch of 7.2.6 is for λ_s from 1.2 upward, and a factor that is not positive fails.
E51:
  clause: 7.2.5
  confidence: likely
  zh: 拱的 λs 按 6.2.8 和腹板中线处的波形计算，区格默认取全弧长；腹板开孔的拱不下结论。
  en: The λ_s of an arch comes from 6.2.8 with the wave at mid-depth, over the whole arc unless a panel is given. An arch web with an opening has no answer.
E52:
  clause: 7.4.5
  confidence: certain
  zh: 7.4 所引的 6.9 节应为 6.10 和 6.11，拱的端板和拱脚按这两节检查。
  en: Section 7.4 cites 6.9 for what is in 6.10 and 6.11, which are applied to arch splices and springings.
E53:
  clause: 6.1.2
  confidence: certain
  zh: 按 GB 51022，轻型刚架的桥式吊车不超过 20 t 且为 A1～A5，悬挂吊车不超过 3 t。
  en: By GB 51022 a light frame has bridge cranes of up to 20 t in classes A1 to A5, and suspended cranes of up to 3 t.
E54:
  clause: 6.2.5
  confidence: open
  zh: 变截面梁按 6.4.5 验算且不计隅撑，有合格隅撑而不满足时不下结论；φ_s 按最高截面，面积按验算截面。
  en: A tapered beam is checked by 6.4.5 without its fly braces; a failure with sound braces is withheld. φ_s is that of the deepest section and the area that of the section checked.
