The libraries in lib/ are the work of others, and are shipped unchanged. Each is listed here with the licences that
its publisher declares. Any licence text and notice that came with a library is inside its jar, mostly under META-INF.
The source of each is published on Maven Central under the same coordinates.
<#list dependencyMap as entry>
<#assign library = entry.getKey()/>

${library.groupId}:${library.artifactId}:${library.version}
  ${library.name!library.artifactId}<#if library.url??>, ${library.url}</#if>
<#list library.licenses as licence>
  Licence: ${licence.name!}<#if licence.url??>, ${licence.url}</#if>
</#list>
</#list>
