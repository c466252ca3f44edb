<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns the plug-ins that p2 has installed for a product into the folder that users get. -->
<project name="lay-out">

  <macrodef name="lay-out">
    <attribute name="from"/>
    <attribute name="to"/>
    <sequential>
      <delete dir="@{to}"/>
      <copy todir="@{to}/plugins">
        <fileset dir="@{from}" includes="**/plugins/**" excludes="**/org.eclipse.osgi_*,**/org.longwatch.launcher_*"/>
        <chainedmapper>
          <regexpmapper from="(?:^|/)plugins/(.+)$" to="\1" handledirsep="true"/>
        </chainedmapper>
      </copy>
      <!-- As a jar, which the launcher can copy where Eclipse cannot read the themes in place. -->
      <zip destfile="@{to}/plugins/org.eclipse.ui.themes.jar" whenempty="skip">
        <mappedresources>
          <fileset dir="@{to}/plugins" includes="org.eclipse.ui.themes_*/**"/>
          <cutdirsmapper dirs="1"/>
        </mappedresources>
      </zip>
      <delete includeemptydirs="true"><fileset dir="@{to}/plugins" includes="org.eclipse.ui.themes_*/**"/></delete>
      <copy tofile="@{to}/lib/launcher.jar">
        <fileset dir="@{from}" includes="**/plugins/org.longwatch.launcher_*.jar"/>
      </copy>
      <!-- Java would check the signature on every start, and keeps signed classes out of its class archive. -->
      <zip destfile="@{to}/lib/equinox.jar">
        <zipfileset excludes="META-INF/*.SF,META-INF/*.RSA">
          <fileset dir="@{from}" includes="**/plugins/org.eclipse.osgi_*.jar"/>
        </zipfileset>
      </zip>
      <copy todir="@{to}">
        <fileset dir="${root}/releng/product"/>
        <fileset dir="${root}" includes="README.md,LICENSE*,docs/**,examples/*.*,schemas/**"/>
      </copy>
      <!-- Whatever the checkout has: with other line ends, cmd misses labels. -->
      <fixcrlf srcdir="@{to}" includes="*.cmd,lib/*.cmd" eol="crlf"/>
      <chmod file="@{to}/longwatch" perm="755"/>
      <tstamp><format property="now" pattern="yyyy-MM-dd'T'HH:mm:ss.SSSX"/></tstamp>
      <echo file="@{to}/lib/build-time" message="${now}"/>
    </sequential>
  </macrodef>

  <macrodef name="archive">
    <attribute name="environment"/>
    <attribute name="platform"/>
    <attribute name="format" default="tar.gz"/>
    <sequential>
      <local name="folder"/>
      <property name="folder" location="${materialised}/../archives/@{platform}"/>
      <lay-out from="${materialised}/@{environment}" to="${folder}"/>
      <mkdir dir="${root}/target/dist"/>
      <antcall target="@{format}">
        <param name="folder" value="${folder}"/>
        <param name="file" value="${root}/target/dist/longwatch-${product}-${version}-@{platform}.@{format}"/>
      </antcall>
    </sequential>
  </macrodef>

  <target name="tar.gz">
    <tar destfile="${file}" compression="gzip" longfile="posix">
      <tarfileset dir="${folder}" prefix="longwatch" includes="longwatch" filemode="755"/>
      <tarfileset dir="${folder}" prefix="longwatch" excludes="longwatch,**/*.cmd"/>
    </tar>
  </target>

  <target name="zip">
    <zip destfile="${file}">
      <zipfileset dir="${folder}" prefix="longwatch" excludes="longwatch,lib/*.sh"/>
    </zip>
  </target>

  <target name="this-platform">
    <condition property="os" value="macosx"><os family="mac"/></condition>
    <condition property="os" value="win32" else="linux"><os family="windows"/></condition>
    <condition property="ws" value="cocoa"><os family="mac"/></condition>
    <condition property="ws" value="win32" else="gtk"><os family="windows"/></condition>
    <condition property="arch" value="aarch64" else="x86_64"><os arch="aarch64"/></condition>
    <lay-out from="${materialised}/${os}/${ws}/${arch}" to="${root}/target/${product}"/>
  </target>

  <target name="all-platforms" depends="this-platform">
    <archive environment="win32/win32/x86_64" platform="windows-x86_64" format="zip"/>
    <archive environment="linux/gtk/x86_64" platform="linux-x86_64"/>
    <archive environment="linux/gtk/aarch64" platform="linux-aarch64"/>
    <archive environment="macosx/cocoa/x86_64" platform="macos-x86_64"/>
    <archive environment="macosx/cocoa/aarch64" platform="macos-aarch64"/>
  </target>
</project>
