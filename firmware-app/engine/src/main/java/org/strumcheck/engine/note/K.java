package org.strumcheck.engine.note;
public class K { public static boolean on; static double d(String k,double v){return Double.parseDouble(System.getProperty(k,""+v));} static void p(String f,Object... a){if(on)System.out.printf(f+"%n",a);} }
