# Model-labelled readings of the draft. Its editors have not confirmed them.
E1:
  clause: 3.1.1
  confidence: likely
  zh: 强度按牌号和板厚查 GB 50017；Q355 取 Q345 的设计强度；钢号修正和柱子曲线用牌号中的数字；耐候钢的强度由设计给出。其他钢材的给定值不优于表列值。
  en: Strengths follow GB 50017 by grade and thickness; Q355 has the design strengths of Q345; grade factors and column curves use the number in the name; the design states the strengths of weathering steel. A value stated for any other steel is never better than the table.
E2:
  clause: 4.2.1
  confidence: likely
  zh: 非抗震时 γ0 先乘到内力上；抗震时 γRE 乘在比值上。未给抗震式的局部承压取 0.80，端面承压、焊缝和端板取 0.75；三级取 1.0，除非设计另给。三级给定的系数不低于 0.9。
  en: γ_0 multiplies the forces, and γ_RE the finished ratio. With no seismic form printed, web bearing takes 0.80, and end bearing, welds and end plates 0.75. Class 3 takes 1.0 unless the design states a factor. That factor counts for at least 0.9.
E3:
  clause: 4.2.2
  confidence: certain
  zh: 所引的表 4.4.2-2 即表 4.2.2-2：强度 0.75，稳定 0.80，竖向地震为主时 1.0（GB 55002 第 4.3.1 条）。轻型刚架按 GB 51022 的系数不满足时给出提示。
  en: "The table cited as 4.4.2-2 is 4.2.2-2: 0.75 for strength, 0.80 for stability, and by GB 55002 4.3.1 1.0 wherever the vertical earthquake leads. A light frame that fails with the factors of GB 51022 is flagged."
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
  zh: 截面特性只计翼缘：W_x = b_f t_f h_w，W_y = t_f b_f²/3，i_x = h_w/2；其他截面的特性和临界弯矩由设计给出。给定值不超过翼缘尺寸所允许的值，吊车梁的特性由两块翼缘算得。
  en: "Section properties count the flanges alone: W_x = b_f t_f h_w, W_y = t_f b_f²/3, i_x = h_w/2. The design gives those of any other section, and its critical moment. Stated properties never exceed what the flanges allow, and those of a crane beam follow from its two flanges."
E9:
  clause: 5.2.4
  confidence: certain
  zh: “波幅”在正弦波公式及第 6、7 章中是半波高，在 5.2.6 的梯形墙公式中是全波高；输入一律为全波高。
  en: The amplitude is half the wave depth in the sine formulas and in chapters 6 and 7, and all of it in 5.2.6. The input is always the whole depth.
E10:
  clause: 5.2.4
  confidence: open
  zh: β 以 0.9 为下限，波幅差由设计给出；波幅差超过腹板高度的 0.0126 时，不满足照判，满足则不下结论。波幅差不小于平均波幅与外缘波幅之差。
  en: β has a floor of 0.9, and the design gives the amplitude difference. Above 0.0126 of the web depth a failure stands and a pass is withheld. The difference is at least the mean amplitude less the outer one.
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
  zh: 临界弯矩按受压翼缘侧向支承点间距计算，β_b 由设计按 GB 50017 附录 C 给出；6.4.3 中取 1.0 并用平面外计算长度。计入隅撑的斜梁改用 6.2.9 的均匀弯曲临界弯矩；β_b 不超过表 C.0.1 对该荷载的取值。
  en: The critical moment uses the spacing of supports of the compressed flange, with β_b from GB 50017 appendix C given by the design. In 6.4.3 it is 1.0, over the effective length. A rafter whose fly braces count takes the uniform critical moment of 6.2.9 there, and β_b never exceeds what table C.0.1 allows the loading.
E16:
  clause: 6.2.2
  confidence: open
  zh: 开孔折减用于直径不大于 2/3 腹板高度的任何单个圆孔；更大、非圆或密集的孔不能按公式判定。
  en: The opening factor applies to any single round hole up to 2/3 of the web depth. Larger, non-round or close holes have no formula.
E17:
  clause: 6.2.8
  confidence: likely
  zh: 整体屈曲式中的 L 是腹板高度，l 是加劲肋或端板之间的区格长度；腹板高于 1500 mm 时提示。未给出时取构件全长；较短区格可能满足时要求补充。
  en: In global buckling L is the web depth and l the panel length between stiffeners or end plates. Webs above 1500 mm are flagged. Left out, the panel is the whole member, and it is asked for where a shorter one could pass.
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
  zh: 支承加劲肋按 c 类截面，除非设计说明可取 b 类；只计实际存在的腹板。仅 b 类满足时要求补充类别。
  en: A bearing stiffener is of curve c unless the design shows b, and counts only the web that exists. The curve is asked for where only b passes.
E35:
  clause: 6.6.1
  confidence: open
  zh: 疲劳类别由设计给出；腹板与翼缘的焊缝即使只受压也要计算；剪应力按腹板与焊喉的较小厚度；轻级吊车梁免算；非焊接部位按 GB 50017 不满足时提示。类别不优于 GB 50017 附录 K 对该类构造的最高类别。
  en: The design gives the detail category. Web-to-flange welds are checked even in compression, shear on the thinner of web and throats; light duty is exempt; an unwelded detail that fails GB 50017 is flagged. No category is better than the best that GB 50017 appendix K has for that kind of detail.
E36:
  clause: 6.7.2
  confidence: likely
  zh: 支撑间距大于 45 m 不满足，小于 30 m 交审查人；下部支撑在区段中间三分之一内即满足位置要求，其余交审查人。
  en: Bracing more than 45 m apart fails, and closer than 30 m goes to the reviewer. Lower bracing in the middle third passes, and other layouts go to the reviewer.
E37:
  clause: 6.7.8
  confidence: open
  zh: 钢索安全系数由设计给出且不小于 2.0，未给出时按 2.5 判满足、按 2.0 判不满足，其间要求补充。
  en: The design gives the safety factor of a cable, at least 2.0; with none given, 2.5 proves a pass and 2.0 a failure, and between them it is asked for.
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
  zh: 表 6.9.2 双线性插值；遇空格或出表时用条文说明的公式。其前提不成立时，自远侧波峰量起的外伸宽度不计 ν 已满足、且模态 I 的屈曲应力不低于 2 f_y 者判为满足，其余不下结论。
  en: Table 6.9.2 is interpolated both ways. Beside a dash or beyond it the commentary formula applies. Where its condition fails, an outstand passes if it needs no ν when measured from the far crest and its mode I stress is at least 2 f_y; any other has no answer.
E42:
  clause: 6.9.7
  confidence: certain
  zh: 变形限值表按单元格顺序复原，同时适用的各行都要满足；无吊车砌体墙取 GB 51022 的 H/240。表 6.9.7-1 只用于门式刚架，厂房按 GB 50017 B.2.1。
  en: The deformation tables are restored from their cell order, and every row that applies must hold. Masonry without cranes takes H/240 from GB 51022. Table 6.9.7-1 is for portal frames, and a mill building follows GB 50017 B.2.1.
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
  zh: 抗剪键按每个组合判断：V 不小于 0.4N 即需要，受拔时有剪力即需要。埋入式柱脚不需要抗剪键，其承压交审查人判断。
  en: Every combination is tested for a shear key, which is needed from V = 0.4 N, and for any shear under uplift. An embedded base needs none, and its bearing goes to the reviewer.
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
E55:
  clause: 1.0.3
  confidence: likely
  zh: 一、二级单层厂房和仓库的柱，耐火极限按 GB 50016 第 3.2.10 条降低 0.5 h；该条文未核对原文。
  en: By GB 50016 3.2.10 the columns of a single-storey works or store of class 1 or 2 need 0.5 h less. That clause was not checked against its text.
E56:
  clause: 6.11.1
  confidence: likely
  zh: 本标准不给出螺纹的有效面积；按普通粗牙螺纹的螺距计算，螺距未核对螺纹标准原文。
  en: The standard prints no stress areas. They are those of the coarse metric thread, whose pitches were not checked against the thread standard.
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
  zh: 腹板承担全部剪力，除非设计给出分担值且不小于扣除翼板后的值；φ_s 按 6.2.8，开孔时乘 η。分担值影响结论时要求补充。
  en: The web takes all the shear, unless the design gives a share that leaves the slab no more than its own. φ_s follows 6.2.8, times η at an opening. The share is asked for where it would decide.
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
  zh: C_2 按较大翼缘照原式计算，它低估剪切挠度；表外的 k_q 由设计给出；挠度限值取表 6.9.7-2，或设计给出的更严值。
  en: C_2 is as printed with the larger flange, and understates shear deflection. The design gives k_q beyond the table. The limit is that of table 6.9.7-2, or a stricter one that the design states.
E112:
  clause: 8.3.1
  confidence: certain
  zh: 套箍公式只适用于圆钢管，其他钢管不下结论。
  en: The confinement formulas hold for circular tubes only; other tubes have no answer.
E113:
  clause: 8.3.1
  confidence: likely
  zh: 等肢柱的分肢轴力由静力平衡求得，不等肢由设计给出且不低于静力平衡的下限；分肢长度默认取柱高；稳定系数不为正即不满足。
  en: Statics gives the forces of equal limbs, and the design those of unequal ones, down to what statics allows. A limb is as long as the column unless stated, and a factor that is not positive fails.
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
  zh: K_2 疑漏因子 α_1，按偏安全的原式计算；螺栓默认取螺纹处面积，仅按栓杆面积满足时要求补充。
  en: K_2 seems to lack a factor α_1 and is kept as printed, the safe side. A bolt has its threaded area unless stated, and the area is asked for where only the shank passes.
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
  zh: 每个波至少 2 个螺栓；波长大于 60 倍板厚时净截面由设计给出；最大间距按 GB 50017 表 11.5.2 的中间排。有效宽度只用于螺栓搭接；一个截面扣除一排螺栓孔，给定的净截面不超过扣孔后的毛截面。
  en: Each wave has at least 2 bolts. The design gives the net section where the wavelength exceeds 60 thicknesses. The largest pitches are those of inner rows in GB 50017 table 11.5.2. The effective width belongs to bolted laps. A section loses one row of holes, and a stated net section never exceeds the gross one less those.
E142:
  clause: 10.5.2
  confidence: open
  zh: 钢板的受弯承载力取毛截面的 1.1 W f，受压承载力取 10.2.2 的稳定承载力，给定值更大时取给定值。接头的受压承载力不超过螺栓按 10.5.3 的承载力；受弯承载力在波峰与波谷螺栓的力偶不足时由设计给出。
  en: The plate resists 1.1 W f of its gross section in bending and its buckling load of 10.2.2 in thrust, or more if stated. The lap carries no more thrust than its bolts by 10.5.3. The design gives its bending resistance unless the couple of crest and valley bolts suffices.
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
