format: 1
from: ../example-design.yaml
subject: building
given: {siteClass: II, designGroup: 1, isolatedOrDamped: false}
examples:
  - name: 55002-4.2.2-a a site study's larger peak
    given: {alphaMax: 0.083, characteristicPeriod: 0.35, rareAlphaMax: 0.5}
    expect: {55002-4.2.2/alpha: pass 0.96386, 55002-4.2.2/period: pass 1, 55002-4.2.2/rare-alpha: pass 1}
  - name: 55002-4.2.2 too little
    given: {alphaMax: 0.08, characteristicPeriod: 0.3, analysis: {seismicFactor: 0.8}}
    expect: {55002-4.2.2/alpha: fail 1.25, 55002-4.2.2/period: fail 1.1667}
  - name: 55002-4.2.2 an interpolated period
    given: {siteInterpolated: true, characteristicPeriod: 0.33, rareCharacteristicPeriod: 0.38, analysis: {nonlinearMethod: pushover}}
    expect: {55002-4.2.2/period: outside-scope, 55002-4.2.2/rare-period: outside-scope}
  - name: 55002-4.2.2 class I, enough for either half
    given: {siteClass: I, characteristicPeriod: 0.25}
    expect: {55002-4.2.2/period: pass 1}
  - name: 55002-4.2.2 class I, between the halves
    given: {siteClass: I, characteristicPeriod: 0.2}
    expect: {55002-4.2.2/period: outside-scope}
  - name: 55002-4.2.2 class I, too little for either
    given: {siteClass: I, characteristicPeriod: 0.16}
    expect: {55002-4.2.2/period: fail 1.25}
  - name: 55002-4.2.2 a low rare peak where the check is required
    given: {height: 151, rareAlphaMax: 0.475}
    expect: {55002-4.2.2/rare-alpha: fail 1.0526}
  - name: 55002-4.2.2 a low rare peak that nothing uses
    given: {rareAlphaMax: 0.475, analysis: {nonlinearMethod: none}}
    expect: {55002-4.2.2/rare-alpha: not-applicable, 55002-4.2.2/rare-period: not-applicable}
  - name: 55002-4.2.2 the rare period is lengthened
    given: {rareCharacteristicPeriod: 0.4, analysis: {nonlinearMethod: pushover}}
    expect: {55002-4.2.2/rare-period: pass 1}
  - name: 55002-4.2.2 the rare period is not
    given: {rareCharacteristicPeriod: 0.35, analysis: {nonlinearMethod: pushover}}
    expect: {55002-4.2.2/rare-period: fail 1.1429}
