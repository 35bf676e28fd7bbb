# Model-labelled readings of the text. Its editors have not confirmed them.
E1:
  clause: 4.3.3
  confidence: certain
  zh: 第 5～9 章和附录 A 只有目录，4.3 节也可能不全。所缺内容不作推测，全规程的审查结论不会是“未发现违反”。
  en: Chapters 5 to 9 and appendix A exist only as headings, and 4.3 may be cut short. Nothing is guessed in their place, so a check of the whole standard never passes.
E2:
  clause: 3.1.4
  confidence: likely
  zh: 式号 3.1.6 按 3.1.4 引用。墙受压、压弯时按 0.8 判定，另按 GB 55002 的 0.85 复核；受拉、受剪取 0.85，竖向地震为主取 1.0，节点的系数由设计给出，且不小于 0.75；安全等级三级的重要性系数不小于 1.0。
  en: Formulas 3.1.6 are cited as 3.1.4. A wall in compression and bending is judged with 0.8, and again with the 0.85 of GB 55002. Tension and shear take 0.85, a leading vertical earthquake 1.0, and a joint the design's own factor, but at least 0.75. Safety class 3 takes at least 1.0.
E3:
  clause: 3.2.1
  confidence: likely
  zh: 缺图。波折沿竖向，波谷是两板最靠近处；波长和展开长度按板中面的梯形计算，不计弯角，设计给出展开长度时从其值。
  en: The figure is lost. Folds run vertically, and troughs are where the plates come closest. Wavelength and developed length are those of a sharp trapezoid on the mid-surface, unless the design gives the developed length.
E4:
  clause: 3.2.2
  confidence: likely
  zh: 墙厚量至两侧波峰外表面，130 mm 对墙身和端部钢管都适用；波谷净距取墙厚减两个波高和两个板厚，所填值更小时取所填值；钢管恰好厚 2 mm 算满足。
  en: Thickness is measured outside the crests, and 130 mm holds for the end tubes too. The gap is the thickness less two wave heights and two plates, or the stated one if that is smaller. A tube exactly 2 mm thicker passes.
E5:
  clause: 3.2.3
  confidence: open
  zh: 竖向间距沿同一列螺栓量取，错列时也如此；屈服强度取牌号数值；水平间距没有限值，由审查人判断。
  en: Spacing is measured along one vertical line of bolts, also when staggered. The yield strength is the number in the grade. Horizontal spacing has no limit and is left to the reviewer.
E6:
  clause: 3.2.4
  confidence: open
  zh: 只用桁架时没有螺栓间距可比，螺钉间距改与式（3.2.3-1）的限值比较；能否不设螺栓由审查人判断。
  en: With trusses alone there is no bolt spacing, so the screws are held to the limit of 3.2.3-1, and the reviewer decides whether bolts may be left out.
E7:
  clause: 3.2.6
  confidence: certain
  zh: 式（3.2.6-2）以整片墙的混凝土面积除以一个波长，结果大于墙厚；改为除以墙身长度。
  en: Formula 3.2.6-2 divides the whole concrete area by one wavelength, which exceeds the wall's thickness. It is divided by the corrugated length instead.
E8:
  clause: 3.2.7
  confidence: certain
  zh: ζ_c 即 ξ_c，逐根钢管计算；未给出与尺寸相符的面积时按直角截面；屈服强度随壁厚取值，Q355 按 GB/T 1591-2018。
  en: ζ_c is ξ_c, taken for each tube alone, with square corners unless areas that fit its sizes are given. Yield depends on the tube's wall, and for Q355 follows GB/T 1591-2018.
E9:
  clause: 3.4.2
  confidence: likely
  zh: 表中空格是合并单元，短横是“一”级，框架-组合墙结构沿用首行的高度分档；设计等级严于表值也算满足。
  en: Blanks in the table are merged cells, a dash is grade 1, and frame-wall structures share the first row's height bands. A stricter grade than the table's passes.
E10:
  clause: 3.4.2
  confidence: likely
  zh: 高于 24 m 即归入第二档；甲、乙类提高一度查表，8 度时无表可查；0.15g、0.30g 地区 III、IV 类场地是否提高由审查人判断。
  en: Any height above 24 m is in the second band. Categories A and B take the next intensity, which the table lacks at 8. The reviewer decides any increase for site classes III and IV at 0.15g or 0.30g.
E11:
  clause: 4.1.5
  confidence: likely
  zh: 框架-组合墙一行为空，按与组合墙结构合并取值；跨页的一行属于框架-核心筒结构。
  en: The empty frame-wall row shares the wall row's heights, and the row after the page break is that of frame-core structures.
E12:
  clause: 4.1.5
  confidence: likely
  zh: 甲类建筑提高一度即加速度加倍；8 度的甲类建筑和不规则建筑的降低幅度由审查人判断；9 度不在本规程范围内。
  en: One degree up doubles the acceleration. Category A at intensity 8 and the reduction for irregularity are left to the reviewer. Intensity 9 is outside the standard.
E13:
  clause: 4.1.6
  confidence: likely
  zh: 框架-组合墙一行为空，按与组合墙结构合并取值；高度自室外地面算起，不扣除裙房。
  en: The empty frame-wall row shares the wall row's ratios. Height is from the outside ground, with no relief for a podium.
E14:
  clause: 4.2.1
  confidence: open
  zh: 条文称 ξ_c 为设计值，所引式（3.2.7）却用标准值；按该式取值，结果偏低，且只在 0.6～4.0 内有效。
  en: The clause calls ξ_c a design value, yet cites 3.2.7, which uses characteristic strengths. That lower value is used, and only between 0.6 and 4.0.
E15:
  clause: 4.2.2
  confidence: certain
  zh: 刚度计入两端的钢管和两面的钢板；b 沿墙长，h 沿墙厚。
  en: Stiffness counts both tubes and both plates. Sizes b lie along the wall and sizes h across it.
E16:
  clause: 4.2.3
  confidence: likely
  zh: 平面内、外分别计算，各部分都对整个截面的形心轴取惯性矩；墙身按 3.2.6 条的平钢板墙计。
  en: Both directions are computed, with every part about the centroid of the whole section. The corrugated part is the flat wall of 3.2.6.
E17:
  clause: 4.2.4
  confidence: likely
  zh: 按原式计入钢板的全部展开面积，不作波折和截面形状折减；钢材剪变模量取 79000 MPa，混凝土取 0.4E_c。
  en: The plates count with their whole developed area as printed, unreduced for folding or shape. G is 79000 MPa for steel and 0.4 E_c for concrete.
